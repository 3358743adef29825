package dev.tbnn.model.internal.kernel;

import static dev.tbnn.model.definition.Derivatives.BY_I1;
import static dev.tbnn.model.definition.Derivatives.BY_I1_I1;
import static dev.tbnn.model.definition.Derivatives.BY_I1_I2;
import static dev.tbnn.model.definition.Derivatives.BY_I1_LOG_J;
import static dev.tbnn.model.definition.Derivatives.BY_I2;
import static dev.tbnn.model.definition.Derivatives.BY_I2_I2;
import static dev.tbnn.model.definition.Derivatives.BY_I2_LOG_J;
import static dev.tbnn.model.definition.Derivatives.BY_LOG_J;
import static dev.tbnn.model.definition.Derivatives.BY_LOG_J_LOG_J;
import static dev.tbnn.model.definition.Derivatives.VALUE;
import static dev.tbnn.model.internal.kernel.VectorFunctions.LANES;
import static dev.tbnn.model.internal.kernel.VectorFunctions.SPECIES;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import dev.tbnn.model.definition.Argument;
import dev.tbnn.model.definition.Derivatives;
import java.util.Arrays;
import java.util.stream.Stream;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorOperators;

/** {@link ShallowEnergy} for a block of points: each of its numbers is a row here. */
final class VectorShallowEnergy implements BlockEnergy {
  private static final int N = Block.SIZE;
  private static final Argument[] ARGUMENTS = Argument.values();

  private final ShallowTable table;
  private final VectorKinematics state = new VectorKinematics();
  private final Argument[][] arguments;
  private final double[][][] features;
  private final double[][] slopes;
  private final double[][] curvatures;
  private final double[][] energy = new double[Derivatives.SIZE][N];

  // One neuron's sum with its gradient, and its activation with two derivatives.
  private final double[][] input = new double[Derivatives.SIZE][N];
  private final double[] value = new double[N];
  private final double[] slope = new double[N];
  private final double[] curvature = new double[N];
  private final double[] scratch = new double[N];

  VectorShallowEnergy(ShallowTable table) {
    this.table = table;
    arguments =
        Stream.of(table.features())
            .map(feature -> feature.arguments().toArray(Argument[]::new))
            .toArray(Argument[][]::new);
    features = new double[arguments.length][Derivatives.SIZE][N];
    slopes = new double[arguments.length][N];
    curvatures = new double[arguments.length][N];
  }

  @Override
  public void evaluate(Block block, int count) {
    state.at(block, count);
    for (int k = 0; k < Derivatives.SIZE; k++) {
      Arrays.fill(energy[k], k == VALUE ? table.constant() : 0);
    }
    for (int i = 0; i < features.length; i++) {
      VectorFeatures.evaluate(table.features()[i], state, count, features[i]);
      Arrays.fill(slopes[i], table.linear()[i]);
      Arrays.fill(curvatures[i], 0);
      VectorRows.addScaled(count, table.linear()[i], features[i][VALUE], energy[VALUE]);
    }
    for (ShallowTable.Row neuron : table.neurons()) {
      add(neuron, count);
    }
    for (int i = 0; i < features.length; i++) {
      addDerivatives(i, count);
    }
    followVolume(block, count, energy);
    scale(block, count, energy);
  }

  private void add(ShallowTable.Row neuron, int count) {
    int[] inputs = neuron.inputs();
    double[] weights = neuron.weights();
    Arrays.fill(input[VALUE], neuron.bias());
    for (int k = 0; k < inputs.length; k++) {
      VectorRows.addScaled(count, weights[k], features[inputs[k]][VALUE], input[VALUE]);
    }
    switch (neuron.activation()) {
      case SOFTPLUS -> softplus(input[VALUE], count);
      case RAMP -> ramp(input[VALUE], count);
    }
    VectorRows.addScaled(count, neuron.output(), value, energy[VALUE]);
    for (int k = 0; k < inputs.length; k++) {
      VectorRows.addScaled(count, neuron.output() * weights[k], slope, slopes[inputs[k]]);
    }
    if (inputs.length == 1) {
      VectorRows.addScaled(
          count, neuron.output() * weights[0] * weights[0], curvature, curvatures[inputs[0]]);
    } else {
      addCurvature(neuron, count);
    }
  }

  /** Adds output · σ″ ∇z ∇zᵀ, for a neuron that sees several features. */
  private void addCurvature(ShallowTable.Row neuron, int count) {
    for (int a = 0; a < ARGUMENTS.length; a++) {
      int first = Derivatives.first(ARGUMENTS[a]);
      Arrays.fill(input[first], 0);
      for (int k = 0; k < neuron.inputs().length; k++) {
        VectorRows.addScaled(
            count, neuron.weights()[k], features[neuron.inputs()[k]][first], input[first]);
      }
      VectorRows.affine(count, neuron.output(), input[first], 0, scratch);
      VectorRows.multiply(count, scratch, curvature, scratch);
      for (int b = 0; b <= a; b++) {
        VectorRows.addProduct(
            count,
            scratch,
            input[Derivatives.first(ARGUMENTS[b])],
            energy[Derivatives.second(ARGUMENTS[a], ARGUMENTS[b])]);
      }
    }
  }

  private void addDerivatives(int i, int count) {
    Argument[] own = arguments[i];
    double[][] x = features[i];
    for (int a = 0; a < own.length; a++) {
      int first = Derivatives.first(own[a]);
      VectorRows.addProduct(count, slopes[i], x[first], energy[first]);
      for (int b = 0; b <= a; b++) {
        int second = Derivatives.second(own[a], own[b]);
        VectorRows.addProducts(
            count,
            slopes[i],
            x[second],
            curvatures[i],
            x[first],
            x[Derivatives.first(own[b])],
            energy[second]);
      }
    }
  }

  private void softplus(double[] z, int count) {
    VectorFunctions.softplus(z, 0, count, value, slope);
    for (int at = 0; at < count; at += LANES) {
      DoubleVector s = fromArray(SPECIES, slope, at);
      s.sub(s.mul(s)).intoArray(curvature, at);
    }
  }

  private void ramp(double[] z, int count) {
    rampDerivatives(z, count);
    VectorFunctions.log(slope, count, scratch, value);
    for (int at = 0; at < count; at += LANES) {
      fromArray(SPECIES, z, at)
          .fma(fromArray(SPECIES, slope, at), fromArray(SPECIES, value, at))
          .mul(0.5)
          .intoArray(value, at);
    }
  }

  /** One division gives the reciprocals of both the root and the sum. */
  private void rampDerivatives(double[] inputs, int count) {
    for (int at = 0; at < count; at += LANES) {
      DoubleVector z = fromArray(SPECIES, inputs, at);
      DoubleVector root = z.fma(z, broadcast(SPECIES, 2.0)).sqrt();
      DoubleVector sum = root.add(z.abs());
      DoubleVector inverse = broadcast(SPECIES, 1.0).div(root.mul(sum));
      DoubleVector r = sum.mul(0.5).blend(root.mul(inverse), z.compare(VectorOperators.LT, 0.0));
      r.intoArray(slope, at);
      r.mul(sum).mul(inverse).intoArray(curvature, at);
    }
  }

  /** Turns the derivatives by ln J at fixed Ī₁ and Ī₂ into those at fixed I₁ and I₂. */
  private static void followVolume(Block b, int count, double[][] d) {
    for (int at = 0; at < count; at += LANES) {
      DoubleVector firstRate = fromArray(SPECIES, b.i1Bar, at).mul(-2.0 / 3);
      DoubleVector secondRate = fromArray(SPECIES, b.i2Bar, at).mul(-4.0 / 3);
      DoubleVector first = fromArray(SPECIES, d[BY_I1], at);
      DoubleVector second = fromArray(SPECIES, d[BY_I2], at);
      DoubleVector mixed = fromArray(SPECIES, d[BY_I1_I2], at);
      DoubleVector firstAndL = fromArray(SPECIES, d[BY_I1_LOG_J], at);
      DoubleVector secondAndL = fromArray(SPECIES, d[BY_I2_LOG_J], at);
      DoubleVector byFirstAndL =
          firstRate.fma(
              fromArray(SPECIES, d[BY_I1_I1], at),
              secondRate.fma(mixed, first.fma(broadcast(SPECIES, -2.0 / 3), firstAndL)));
      DoubleVector bySecondAndL =
          secondRate.fma(
              fromArray(SPECIES, d[BY_I2_I2], at),
              firstRate.fma(mixed, second.fma(broadcast(SPECIES, -4.0 / 3), secondAndL)));
      firstRate
          .fma(first, secondRate.fma(second, fromArray(SPECIES, d[BY_LOG_J], at)))
          .intoArray(d[BY_LOG_J], at);
      firstRate
          .fma(
              firstAndL.add(byFirstAndL),
              secondRate.fma(
                  secondAndL.add(bySecondAndL), fromArray(SPECIES, d[BY_LOG_J_LOG_J], at)))
          .intoArray(d[BY_LOG_J_LOG_J], at);
      byFirstAndL.intoArray(d[BY_I1_LOG_J], at);
      bySecondAndL.intoArray(d[BY_I2_LOG_J], at);
    }
  }

  /** Fills the block's terms, with the factors ∂Ī₁/∂I₁, ∂Ī₂/∂I₂ and ∂ln J/∂I₃. */
  private static void scale(Block b, int count, double[][] d) {
    double[] terms = b.terms;
    System.arraycopy(d[VALUE], 0, terms, 0, N);
    for (int at = 0; at < count; at += LANES) {
      DoubleVector first = fromArray(SPECIES, b.jToMinusTwoThirds, at);
      DoubleVector second = first.mul(first);
      DoubleVector third = second.mul(first).mul(0.5);
      DoubleVector byL = fromArray(SPECIES, d[BY_LOG_J], at);
      fromArray(SPECIES, d[BY_I1], at).mul(first).intoArray(terms, N + at);
      fromArray(SPECIES, d[BY_I2], at).mul(second).intoArray(terms, 2 * N + at);
      byL.mul(third).intoArray(terms, 3 * N + at);
      fromArray(SPECIES, d[BY_I1_I1], at).mul(second).intoArray(terms, 4 * N + at);
      fromArray(SPECIES, d[BY_I2_I2], at).mul(second.mul(second)).intoArray(terms, 5 * N + at);
      fromArray(SPECIES, d[BY_LOG_J_LOG_J], at)
          .sub(byL.add(byL))
          .mul(third.mul(third))
          .intoArray(terms, 6 * N + at);
      fromArray(SPECIES, d[BY_I1_I2], at).mul(first.mul(second)).intoArray(terms, 7 * N + at);
      fromArray(SPECIES, d[BY_I1_LOG_J], at).mul(third.mul(first)).intoArray(terms, 8 * N + at);
      fromArray(SPECIES, d[BY_I2_LOG_J], at).mul(third.mul(second)).intoArray(terms, 9 * N + at);
    }
  }
}
