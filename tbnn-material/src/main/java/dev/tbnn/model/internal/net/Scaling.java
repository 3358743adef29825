package dev.tbnn.model.internal.net;

/**
 * What lies between physical quantities and the network's numbers of order one. The network sees
 * {@code inputMatrix · (x − inputOffset)}, and its outputs are multiplied by {@code outputScale}.
 *
 * @param inputOffset three numbers
 * @param inputMatrix nine numbers, row by row
 * @param outputScale one number an output
 */
public record Scaling(double[] inputOffset, double[] inputMatrix, double[] outputScale) {
  /** Input {@code i} of the network, for the invariants x. */
  public double input(int i, double[] x) {
    return inputMatrix[3 * i] * (x[0] - inputOffset[0])
        + inputMatrix[3 * i + 1] * (x[1] - inputOffset[1])
        + inputMatrix[3 * i + 2] * (x[2] - inputOffset[2]);
  }
}
