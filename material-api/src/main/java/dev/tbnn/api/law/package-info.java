/** Classical laws. A law is its energy alone: automatic differentiation gives the rest. */
package dev.tbnn.api.law;
