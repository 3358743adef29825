/** A model as source code for other solvers. The Fortran lies in templates beside these classes. */
package dev.tbnn.model.internal.export;
