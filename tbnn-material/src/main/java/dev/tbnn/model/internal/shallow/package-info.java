/** The energy of split-pot: linear terms and one layer of neurons, on named features. */
package dev.tbnn.model.internal.shallow;
