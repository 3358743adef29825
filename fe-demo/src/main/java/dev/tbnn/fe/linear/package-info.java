/** Sparse linear algebra on blocks of 3 × 3, one for each pair of coupled nodes. */
@org.jspecify.annotations.NullMarked
package dev.tbnn.fe.linear;
