package dev.tbnn.model.internal.kernel;

import dev.tbnn.api.internal.PrincipalResponse;
import dev.tbnn.api.math.Tensors;
import dev.tbnn.model.definition.Activation;
import dev.tbnn.model.definition.Region;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A {@link DirectionTable} at some points. Its neurons' sums, their stress and their tangent are
 * each one matrix product, in the plain or the vector arithmetic. The lanes of a vector hold
 * points, or at a single point neurons and components. It belongs to one thread.
 */
final class DirectionalEnergy {
  private static final int INPUTS = DirectionTable.INPUTS;

  /** The place of each pair of strains in a tangent, and that of its mirror image. */
  private static final int[] LOWER = IntStream.range(0, 36).filter(k -> k % 6 <= k / 6).toArray();

  private static final int[] UPPER = IntStream.of(LOWER).map(k -> k % 6 * 6 + k / 6).toArray();

  private final DirectionTable table;
  private final Region region;
  private final ArrayMath math;
  private final int columns;
  private final int neurons;

  /** The inputs that any neuron sees: the six strains, and perhaps J − 1 and ln J. */
  private final int seen;

  private final int pairs;

  /** Each neuron's w. */
  private final Matrix weights;

  /** For each input, b w of each neuron. */
  private final Matrix slopeWeights;

  /** For each pair of inputs, row by row up to the diagonal, b w w of each neuron. */
  private final Matrix curvatureWeights;

  private final Matrix outputs;

  /**
   * Constants, as the left factor of a product with some points, or transposed and padded to whole
   * vectors as the right factor for one.
   */
  private final class Matrix {
    private final int rows;
    private final int inner;
    private final double[] entries;

    Matrix(int rows, int inner, double[] byRows) {
      this.rows = columns > 1 ? rows : padded(rows);
      this.inner = columns > 1 ? inner : (inner + 2) / 3 * 3;
      entries = columns > 1 ? byRows : new double[this.rows * this.inner];
      for (int k = 0; k < byRows.length && columns == 1; k++) {
        entries[k % inner * this.rows + k / inner] = byRows[k];
      }
    }

    void times(double[] right, double[] out) {
      if (columns > 1) {
        math.multiply(rows, inner, columns, entries, inner, 1, right, out);
      } else {
        math.multiplyRow(inner, rows, right, entries, out);
      }
    }
  }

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
    double[] once = new double[seen * neurons];
    double[] twice = new double[pairs * neurons];
    for (int n = 0; n < neurons; n++) {
      for (int i = 0, pair = 0; i < seen; i++) {
        once[neurons * i + n] = table.outputs()[n] * w[INPUTS * n + i];
        for (int j = 0; j <= i; j++) {
          twice[neurons * pair++ + n] = once[neurons * i + n] * w[INPUTS * n + j];
        }
      }
    }
    weights = new Matrix(neurons, INPUTS, w);
    slopeWeights = new Matrix(seen, neurons, once);
    curvatureWeights = new Matrix(pairs, neurons, twice);
    outputs = new Matrix(1, neurons, table.outputs());
    inputs = new double[INPUTS * columns];
    Arrays.fill(inputs, DirectionTable.BIAS * columns, inputs.length, 1);
    sums = new double[padded(neurons * columns + 2)];
    values = new double[sums.length];
    slopes = new double[sums.length];
    energy = new double[padded(columns)];
    gradient = new double[8 * columns];
    hessian = new double[padded(36 * columns)];
  }

  private int padded(int count) {
    return (count + math.lanes() - 1) / math.lanes() * math.lanes();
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
    weights.times(inputs, sums);
    activate();
    outputs.times(values, energy);
    slopeWeights.times(slopes, gradient);
    curvatureWeights.times(sums, hessian);
    for (int p = 0; p < count && seen > 6; p++) {
      addVolumeTerms(block, p);
    }
  }

  /** Finds each neuron's value and slope, and puts its curvature in place of its sum. */
  private void activate() {
    int softplus = table.softplus() * columns;
    math.softplus(sums, softplus, values, slopes);
    for (int at = 0; at < softplus; at++) {
      sums[at] = slopes[at] - slopes[at] * slopes[at];
    }
    for (int at = softplus; at < neurons * columns; at++) {
      slopes[at] = Activation.RAMP.slope(sums[at]);
      values[at] = Activation.RAMP.value(sums[at], slopes[at]);
      sums[at] = Activation.RAMP.curvature(sums[at], slopes[at]);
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
    for (int i = 0; i < 6; i++) {
      double linear =
          (stiffness[6 * i] * inputs[p]
                  + stiffness[6 * i + 1] * inputs[columns + p]
                  + stiffness[6 * i + 2] * inputs[2 * columns + p])
              + (stiffness[6 * i + 3] * inputs[3 * columns + p]
                  + stiffness[6 * i + 4] * inputs[4 * columns + p]
                  + stiffness[6 * i + 5] * inputs[5 * columns + p]);
      total += (table.stress()[i] + linear / 2) * inputs[i * columns + p];
      s[6 * place + i] += table.stress()[i] + linear + gradient[i * columns + p];
    }
    for (int pair = 0; pair < 21; pair++) {
      double entry =
          d[36 * place + LOWER[pair]] + stiffness[LOWER[pair]] + hessian[pair * columns + p];
      d[36 * place + LOWER[pair]] = entry;
      d[36 * place + UPPER[pair]] = entry;
    }
    if (seen > 6) {
      addCoupling(block.j[p], p, d, 36 * place);
    }
    block.terms[p] += total;
    return Math.abs(total) < PrincipalResponse.LARGEST_TERM;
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
