/** A small total-Lagrangian finite-element solver. It knows materials only by their contract. */
package dev.tbnn.fe;
