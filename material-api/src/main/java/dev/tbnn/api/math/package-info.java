/** Vectors and 3 × 3 tensors in flat arrays, in the component order of the contract. */
package dev.tbnn.api.math;
