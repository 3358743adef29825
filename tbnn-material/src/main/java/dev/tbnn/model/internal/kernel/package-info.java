/** Evaluates networks: in plain loops, and on the Vector API. */
package dev.tbnn.model.internal.kernel;
