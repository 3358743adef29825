package dev.tbnn.model.definition;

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

import dev.tbnn.api.Direction;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A named function of the deformation that is 0 at rest. Training, the single call, the guarantees
 * and the separability of shape and volume all read this definition. {@code VectorFeatures} and
 * {@code shallow.f} repeat the formulae, and are tested against it on {@link #all}.
 */
public sealed interface Feature
    permits Directional, Feature.StretchPower, Feature.VolumePower, Feature.LogVolume {
  /** How a feature curves in the logarithmic strain. */
  enum Convexity {
    /** Not at all, so a weight of either sign keeps an energy convex. */
    LINEAR,
    CONVEX,
    NONE
  }

  /** Its name in model.json. */
  String name();

  /** What it depends on. */
  List<Argument> arguments();

  Convexity convexity();

  /** Writes its value and its {@link Derivatives} by its own arguments. */
  void evaluate(Kinematics state, double[] out);

  /**
   * Its row in the table of {@code shallow.f}: the case, an order, a root and a power of J^(1/3).
   */
  List<Integer> code();

  /** Whether a weight of this sign keeps an energy convex in F, cof F and J. */
  boolean isPolyconvexWith(double weight);

  /** Whether it depends on the volume alone. */
  default boolean isVolumetric() {
    return arguments().equals(List.of(Argument.LOG_J));
  }

  /** Whether a change of volume leaves it as it is. */
  default boolean isIsochoric() {
    return !arguments().contains(Argument.LOG_J);
  }

  /** The orders of the power means: 1, −1, 2, −2 and so on. */
  static List<Integer> orders() {
    return IntStream.iterate(1, k -> k <= Kinematics.MAX_ORDER, k -> 2 * k)
        .flatMap(k -> IntStream.of(k, -k))
        .boxed()
        .toList();
  }

  /** The exponents of the plain powers: 1, −1, 2, −2, 3 and so on, up to 16. */
  static List<Integer> powers() {
    return IntStream.rangeClosed(1, 16).flatMap(k -> IntStream.of(k, -k)).boxed().toList();
  }

  /** (Σ λ̄ᵏ / 3)^(1/|k|) − 1. */
  static Feature shapeMean(int k) {
    return new StretchPower("shape_mean_" + k, k, Math.abs(k), 0);
  }

  /** Σ λ̄ᵏ / 3 − 1: a term of Ogden's law. Those of the orders 2 and −2 are linear in Ī₁ and Ī₂. */
  static Feature shapePower(int k) {
    return new StretchPower("shape_power_" + k, k, 1, 0);
  }

  /** (Σ λᵏ / 3)^(1/|k|) − 1. */
  static Feature stretchMean(int k) {
    return new StretchPower("stretch_mean_" + k, k, Math.abs(k), Integer.signum(k));
  }

  /** Σ λᵏ / 3 − 1: a term of the Ogden-Hill foam. That of the order 2 is linear in I₁. */
  static Feature stretchPower(int k) {
    return new StretchPower("stretch_power_" + k, k, 1, k);
  }

  /** |F d|² − 1, for a direction d in the material's axes. */
  static Feature fibre(Direction d) {
    return new Directional(false, d);
  }

  /** |cof F n|² − 1: the same for the area of a plane with the normal n. */
  static Feature plane(Direction n) {
    return new Directional(true, n);
  }

  /** I₂ / 3 − 1: the mean square of the area stretches, less 1. */
  static Feature areaPower() {
    return new StretchPower("area_power_2", -2, 1, 4);
  }

  /** J − 1. */
  static Feature volume() {
    return volumePower(3);
  }

  /** J^(k/3) − 1: a power of the mean stretch. */
  static Feature volumePower(int k) {
    return new VolumePower(k);
  }

  /** ln J. */
  static Feature logVolume() {
    return new LogVolume(false);
  }

  /** (ln J)². */
  static Feature logVolumeSquared() {
    return new LogVolume(true);
  }

  /** Every feature that a model may name, but for those of a direction. */
  static List<Feature> all() {
    List<Feature> all = new ArrayList<>(List.of(logVolume(), logVolumeSquared(), areaPower()));
    for (int k : orders()) {
      all.addAll(List.of(shapeMean(k), stretchMean(k)));
    }
    for (int k : powers()) {
      all.addAll(List.of(shapePower(k), stretchPower(k), volumePower(k)));
    }
    return all;
  }

  /** The feature of a name, if there is one. */
  static Optional<Feature> named(String name) {
    return all().stream()
        .filter(feature -> feature.name().equals(name))
        .findFirst()
        .or(() -> Directional.named(name));
  }

  /**
   * (Σ λ̄^order / 3)^(1 / root) J^(volumeThirds / 3) − 1, for a root that is a power of two. It is
   * the exponential of a convex function of the logarithmic strain, and so is convex.
   */
  record StretchPower(String name, int order, int root, int volumeThirds) implements Feature {
    @Override
    public List<Argument> arguments() {
      return volumeThirds == 0
          ? List.of(Argument.I1_BAR, Argument.I2_BAR)
          : List.of(Argument.I1_BAR, Argument.I2_BAR, Argument.LOG_J);
    }

    @Override
    public Convexity convexity() {
      return Convexity.CONVEX;
    }

    @Override
    public void evaluate(Kinematics state, double[] out) {
      double[] p = state.powerSum(order);
      double value = p[VALUE] * (1.0 / 3);
      double exponent = 1;
      for (int taken = 1; taken < root; taken *= 2) {
        value = Math.sqrt(value);
        exponent /= 2;
      }
      value *= state.volumePower(volumeThirds);
      double inverse = 1 / p[VALUE];
      double slope = exponent * value * inverse;
      double bend = (exponent - 1) * inverse;
      out[VALUE] = value - 1;
      out[BY_I1] = slope * p[BY_I1];
      out[BY_I2] = slope * p[BY_I2];
      out[BY_I1_I1] = slope * (p[BY_I1_I1] + bend * p[BY_I1] * p[BY_I1]);
      out[BY_I1_I2] = slope * (p[BY_I1_I2] + bend * p[BY_I1] * p[BY_I2]);
      out[BY_I2_I2] = slope * (p[BY_I2_I2] + bend * p[BY_I2] * p[BY_I2]);
      if (volumeThirds != 0) {
        double rate = volumeThirds / 3.0;
        out[BY_LOG_J] = rate * value;
        out[BY_I1_LOG_J] = rate * out[BY_I1];
        out[BY_I2_LOG_J] = rate * out[BY_I2];
        out[BY_LOG_J_LOG_J] = rate * rate * value;
      }
    }

    /** A norm of F or of cof F, or a power of one; or Ī₁. */
    @Override
    public boolean isPolyconvexWith(double weight) {
      return weight > 0
          && (order > 0
              ? volumeThirds * root == order || (order == 2 && root == 1)
              : volumeThirds * root == -2 * order);
    }

    @Override
    public List<Integer> code() {
      return List.of(1, order, root, volumeThirds);
    }
  }

  /** J^(thirds / 3) − 1. */
  record VolumePower(int thirds) implements Feature {
    @Override
    public String name() {
      return "volume_power_" + (thirds % 3 == 0 ? Integer.toString(thirds / 3) : thirds + "/3");
    }

    @Override
    public List<Argument> arguments() {
      return List.of(Argument.LOG_J);
    }

    @Override
    public Convexity convexity() {
      return Convexity.CONVEX;
    }

    @Override
    public void evaluate(Kinematics state, double[] out) {
      double power = state.volumePower(thirds);
      double exponent = thirds / 3.0;
      out[VALUE] = power - 1;
      out[BY_LOG_J] = exponent * power;
      out[BY_LOG_J_LOG_J] = exponent * exponent * power;
    }

    @Override
    public boolean isPolyconvexWith(double weight) {
      return thirds == 3 || (weight > 0) == (thirds < 0 || thirds > 3);
    }

    @Override
    public List<Integer> code() {
      return List.of(2, 0, 1, thirds);
    }
  }

  /** ln J, or its square. */
  record LogVolume(boolean squared) implements Feature {
    @Override
    public String name() {
      return squared ? "log_volume_squared" : "log_volume";
    }

    @Override
    public List<Argument> arguments() {
      return List.of(Argument.LOG_J);
    }

    @Override
    public Convexity convexity() {
      return squared ? Convexity.CONVEX : Convexity.LINEAR;
    }

    @Override
    public void evaluate(Kinematics state, double[] out) {
      double log = state.logJ();
      out[VALUE] = squared ? log * log : log;
      out[BY_LOG_J] = squared ? 2 * log : 1;
      out[BY_LOG_J_LOG_J] = squared ? 2 : 0;
    }

    @Override
    public boolean isPolyconvexWith(double weight) {
      return !squared && weight < 0;
    }

    @Override
    public List<Integer> code() {
      return List.of(squared ? 4 : 3, 0, 1, 0);
    }
  }
}
