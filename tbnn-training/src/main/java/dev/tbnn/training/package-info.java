/** From stress data to a model: sampling, scoring and training. Only training loads ND4J. */
package dev.tbnn.training;
