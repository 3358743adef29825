package dev.tbnn.model.internal.kernel;

import dev.tbnn.api.math.Tensors;
import dev.tbnn.model.definition.Region;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A {@link DirectionTable} at some points. Its neurons' sums, their stress and their tangent are
 * each one matrix product, in the plain or the vector arithmetic. It belongs to one thread.
 */
final class DirectionalEnergy {
  private static final int INPUTS = DirectionTable.INPUTS;

  private final DirectionTable table;
  private final Region region;
  private final ArrayMath math;
  private final int columns;
  private final int neurons;

  /** The inputs that any neuron sees: the six strains, and perhaps J − 1 and ln J. */
  private final int seen;

  private final int pairs;

  /** For each input, b w of each neuron. */
  private final double[] slopeWeights;

  /** For each pair of inputs, row by row up to the diagonal, b w w of each neuron. */
  private final double[] curvatureWeights;

  // Each of these has rows of an entry for each point.
  private final double[] inputs;
  private final double[] sums;
  private final double[] values;
  private final double[] slopes;
  private final double[] energy;
  private final double[] gradient;
  private final double[] hessian;

  private final double[] c = new double[6];
  private final double[] cofactor = new double[6];
  private final double[] components = new double[8];

  DirectionalEnergy(DirectionTable table, Region region, ArrayMath math, int columns) {
    this.table = table;
    this.region = region;
    this.math = math;
    this.columns = columns;
    neurons = table.outputs().length;
    double[] w = table.weights();
    seen =
        IntStream.range(0, neurons)
                .anyMatch(
                    n ->
                        w[INPUTS * n + DirectionTable.BY_J] != 0
                            || w[INPUTS * n + DirectionTable.BY_LOG_J] != 0)
            ? 8
            : 6;
    pairs = seen * (seen + 1) / 2;
    slopeWeights = new double[seen * neurons];
    curvatureWeights = new double[pairs * neurons];
    for (int n = 0; n < neurons; n++) {
      for (int i = 0, pair = 0; i < seen; i++) {
        slopeWeights[neurons * i + n] = table.outputs()[n] * w[INPUTS * n + i];
        for (int j = 0; j <= i; j++) {
          curvatureWeights[neurons * pair++ + n] =
              slopeWeights[neurons * i + n] * w[INPUTS * n + j];
        }
      }
    }
    inputs = new double[INPUTS * columns];
    Arrays.fill(inputs, DirectionTable.BIAS * columns, inputs.length, 1);
    sums = new double[neurons * columns];
    values = new double[sums.length];
    slopes = new double[sums.length];
    energy = new double[columns];
    gradient = new double[8 * columns];
    hessian = new double[36 * columns];
  }

  /**
   * Adds to a block's energy and its derivatives by I₃, and marks the points outside the region's
   * bounds. F is read from a place on.
   */
  void evaluate(double[] f, int start, Block block, int count) {
    for (int p = 0; p < count; p++) {
      Tensors.rightCauchyGreen(f, start + 9 * p, c);
      for (int k = 0; k < 6; k++) {
        inputs[k * columns + p] = k < 3 ? (c[k] - 1) / 2 : c[k];
      }
      inputs[DirectionTable.BY_J * columns + p] = block.j[p] - 1;
      inputs[DirectionTable.BY_LOG_J * columns + p] = block.logJ[p];
      block.outside[p] += region.isWithinBounds(Region.components(c, components)) ? 0 : 1;
    }
    if (neurons == 0) {
      return;
    }
    math.multiply(neurons, INPUTS, columns, table.weights(), INPUTS, 1, inputs, sums);
    math.softplus(sums, sums.length, values, slopes);
    for (int at = 0; at < sums.length; at++) {
      sums[at] = slopes[at] - slopes[at] * slopes[at];
    }
    math.multiply(1, neurons, columns, table.outputs(), neurons, 1, values, energy);
    math.multiply(seen, neurons, columns, slopeWeights, neurons, 1, slopes, gradient);
    math.multiply(pairs, neurons, columns, curvatureWeights, neurons, 1, sums, hessian);
    for (int p = 0; p < count && seen > 6; p++) {
      addVolumeTerms(block, p);
    }
  }

  private double second(int i, int j, int p) {
    return hessian[(i * (i + 1) / 2 + j) * columns + p];
  }

  /** ∂J/∂I₃ = J r and ∂ln J/∂I₃ = r, for r = 1 / (2 I₃). */
  private void addVolumeTerms(Block block, int p) {
    double j = block.j[p];
    double r = 0.5 / (j * j);
    double byJ = j * gradient[6 * columns + p];
    double byLog = gradient[7 * columns + p];
    block.terms[3 * Block.SIZE + p] += r * (byJ + byLog);
    block.terms[6 * Block.SIZE + p] +=
        r
            * r
            * (j * j * second(6, 6, p)
                + 2 * j * second(7, 6, p)
                + second(7, 7, p)
                - byJ
                - 2 * byLog);
  }

  /**
   * Adds a point's S and ∂S/∂E at a place in their arrays, and its energy to the block. Returns
   * whether they are finite.
   */
  boolean addResponse(Block block, int p, double[] s, double[] d, int place) {
    double[] stiffness = table.stiffness();
    double total = energy[p];
    for (int i = 0, pair = p; i < 6; i++) {
      double linear = 0;
      for (int j = 0; j < 6; j++) {
        linear += stiffness[6 * i + j] * inputs[j * columns + p];
      }
      total += (table.stress()[i] + linear / 2) * inputs[i * columns + p];
      s[6 * place + i] += table.stress()[i] + linear + gradient[i * columns + p];
      for (int j = 0; j <= i; j++, pair += columns) {
        double entry = d[36 * place + 6 * i + j] + stiffness[6 * i + j] + hessian[pair];
        d[36 * place + 6 * i + j] = entry;
        d[36 * place + 6 * j + i] = entry;
      }
    }
    if (seen > 6) {
      addCoupling(block.j[p], p, d, 36 * place);
    }
    block.terms[p] += total;
    return Math.abs(total) < PotentialEvaluator.LARGEST_TERM;
  }

  /** The mixed derivatives by strain and volume, with ∂ln J/∂E = C⁻¹. */
  private void addCoupling(double j, int p, double[] d, int at) {
    for (int k = 0; k < 6; k++) {
      c[k] = k < 3 ? 1 + 2 * inputs[k * columns + p] : inputs[k * columns + p];
    }
    Tensors.cofactor(c, cofactor);
    for (int i = 0; i < 6; i++) {
      double mixed = (j * second(6, i, p) + second(7, i, p)) / (j * j);
      for (int k = 0; k < 6; k++) {
        d[at + 6 * i + k] += mixed * cofactor[k];
        d[at + 6 * k + i] += mixed * cofactor[k];
      }
    }
  }
}
