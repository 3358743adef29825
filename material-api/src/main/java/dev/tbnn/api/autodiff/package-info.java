/** Forward-mode automatic differentiation to second order, in three variables. */
package dev.tbnn.api.autodiff;
