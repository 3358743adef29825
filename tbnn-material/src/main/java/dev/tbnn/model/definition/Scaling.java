package dev.tbnn.model.definition;

import java.util.Arrays;

/**
 * What lies between physical quantities and the network's numbers of order one. The network sees
 * {@code inputMatrix · (x − inputOffset)}, and its outputs are multiplied by {@code outputScale}.
 *
 * @param inputOffset three numbers
 * @param inputMatrix nine numbers, row by row
 * @param outputScale one number an output
 */
public record Scaling(double[] inputOffset, double[] inputMatrix, double[] outputScale) {
  /** No scaling at all. */
  public static Scaling identity(int inputs, int outputs) {
    double[] matrix = new double[inputs * inputs];
    Arrays.setAll(matrix, k -> k % (inputs + 1) == 0 ? 1 : 0);
    double[] scales = new double[outputs];
    Arrays.fill(scales, 1);
    return new Scaling(new double[inputs], matrix, scales);
  }

  /** Input {@code i} of the network, for the invariants x. */
  public double input(int i, double[] x) {
    return inputMatrix[3 * i] * (x[0] - inputOffset[0])
        + inputMatrix[3 * i + 1] * (x[1] - inputOffset[1])
        + inputMatrix[3 * i + 2] * (x[2] - inputOffset[2]);
  }

  /** The parameters of the network that has this scaling within it. */
  public double[] foldedInto(Layout layout, double[] parameters) {
    double[] folded = parameters.clone();
    int inputs = layout.inputs(0);
    for (int o = 0; o < layout.outputs(0); o++) {
      for (int j = 0; j < inputs; j++) {
        double weight = 0;
        for (int i = 0; i < inputs; i++) {
          weight += parameters[inputs * o + i] * inputMatrix[inputs * i + j];
        }
        folded[inputs * o + j] = weight;
        folded[layout.biases(0) + o] -= weight * inputOffset[j];
      }
    }
    int last = layout.layers() - 1;
    for (int o = 0; o < layout.outputs(last); o++) {
      for (int i = 0; i < layout.inputs(last); i++) {
        folded[layout.weights(last) + o * layout.inputs(last) + i] *= outputScale[o];
      }
      folded[layout.biases(last) + o] *= outputScale[o];
    }
    for (int i = layout.skipWeights(); i < folded.length; i++) {
      folded[i] *= outputScale[0];
    }
    return folded;
  }

  /** Writes all three inputs, {@code step} apart. */
  public void inputs(double first, double second, double third, double[] out, int at, int step) {
    double x = first - inputOffset[0];
    double y = second - inputOffset[1];
    double z = third - inputOffset[2];
    out[at] = inputMatrix[0] * x + inputMatrix[1] * y + inputMatrix[2] * z;
    out[at + step] = inputMatrix[3] * x + inputMatrix[4] * y + inputMatrix[5] * z;
    out[at + 2 * step] = inputMatrix[6] * x + inputMatrix[7] * y + inputMatrix[8] * z;
  }
}
