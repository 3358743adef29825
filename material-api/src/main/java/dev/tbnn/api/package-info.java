/**
 * The contract between a hyperelastic material and a finite-element code.
 *
 * <p>A symmetric tensor is six numbers in the order 11, 22, 33, 12, 13, 23. A tangent is 36
 * numbers, row by row, for engineering shear strain. Nothing in this module is ever null.
 */
package dev.tbnn.api;
