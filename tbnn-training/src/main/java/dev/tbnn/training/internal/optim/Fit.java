package dev.tbnn.training.internal.optim;

/**
 * What an optimiser found.
 *
 * @param weights the iterate with the least validation error
 * @param iterations the number of iterations run
 */
public record Fit(double[] weights, int iterations) {}
