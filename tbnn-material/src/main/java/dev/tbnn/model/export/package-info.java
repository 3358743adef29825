/** Models for other codes: Fortran material routines, and PyTorch files in both directions. */
package dev.tbnn.model.export;
