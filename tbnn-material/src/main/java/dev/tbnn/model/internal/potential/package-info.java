/** The fast path: energies of I₁, I₂ and I₃, evaluated a block of points at a time. */
package dev.tbnn.model.internal.potential;
