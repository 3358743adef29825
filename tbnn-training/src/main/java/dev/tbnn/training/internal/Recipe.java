package dev.tbnn.training.internal;

import dev.tbnn.api.Moduli;
import dev.tbnn.api.Symmetry;
import dev.tbnn.model.Variant;
import dev.tbnn.training.Loss;
import dev.tbnn.training.Optimizer;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/** The settings of one training. Whoever shares a recipe changes only copies of it. */
public final class Recipe {

  public final Variant variant;
  public int width;
  public int depth;
  public Optimizer optimizer = Optimizer.LM;
  public Loss loss = Loss.STRESS;
  public double coefficientWeight = 1;
  public double learningRate = 0.001;
  public OptionalInt iterations = OptionalInt.empty();
  public long seed;
  public Symmetry symmetry = Symmetry.ISOTROPIC;

  /** For data that say nothing of the volume: K, or else Poisson's ratio. */
  public OptionalDouble bulkModulus = OptionalDouble.empty();

  public OptionalDouble poisson = OptionalDouble.empty();

  /** The paper's forms, raw inputs and plain loss, instead of ours. */
  public boolean published;

  public Recipe(Variant variant) {
    this.variant = variant;
    width = variant == Variant.SPLIT_POT ? 32 : 30;
    depth = variant == Variant.SPLIT_POT ? 1 : 3;
  }

  /** Whether K or Poisson's ratio is given. */
  public boolean setsCompressibility() {
    return bulkModulus.isPresent() || poisson.isPresent();
  }

  public Recipe copy() {
    Recipe copy = new Recipe(variant);
    copy.width = width;
    copy.depth = depth;
    copy.optimizer = optimizer;
    copy.loss = loss;
    copy.coefficientWeight = coefficientWeight;
    copy.learningRate = learningRate;
    copy.iterations = iterations;
    copy.seed = seed;
    copy.symmetry = symmetry;
    copy.bulkModulus = bulkModulus;
    copy.poisson = poisson;
    copy.published = published;
    return copy;
  }

  /** The bulk modulus that goes with a shear modulus, where the data give none. */
  public double bulkModulusFor(double shear) {
    return bulkModulus.orElse(
        shear
            * (poisson.isPresent()
                ? bulkOverShear(poisson.getAsDouble())
                : Moduli.DEFAULT_BULK_OVER_SHEAR));
  }

  /** K / μ at a Poisson's ratio. */
  public static double bulkOverShear(double poisson) {
    return 2 * (1 + poisson) / (3 * (1 - 2 * poisson));
  }
}
