/** The coefficients of a stress in each of the paper's tensor bases. */
package dev.tbnn.training.coefficients;
