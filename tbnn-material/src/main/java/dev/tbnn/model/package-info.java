/** Tensor basis neural networks as materials. */
package dev.tbnn.model;
