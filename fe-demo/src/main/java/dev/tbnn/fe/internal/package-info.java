/** Sparse linear algebra on blocks of 3 × 3, one for each pair of coupled nodes. */
package dev.tbnn.fe.internal;
