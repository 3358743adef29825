/** Fits split-pot, and the classical laws with fibres, to an anisotropic material. */
package dev.tbnn.training.internal.directions;
