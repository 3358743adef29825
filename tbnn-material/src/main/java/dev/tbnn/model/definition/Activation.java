package dev.tbnn.model.definition;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A neuron's function. Each is convex and rising. Its value and curvature follow from its slope.
 */
public enum Activation {
  /** ln(1 + eᶻ). Its slope levels off at 1. */
  SOFTPLUS {
    @Override
    public double slope(double z) {
      double e = Math.exp(-Math.abs(z));
      return (z < 0 ? e : 1) / (1 + e);
    }

    @Override
    public double value(double z, double slope) {
      return (z + Math.abs(z)) / 2 - Math.log(z < 0 ? 1 - slope : slope);
    }

    @Override
    public double curvature(double z, double slope) {
      return slope * (1 - slope);
    }
  },
  /** (z r + ln r) / 2. Its slope is the ramp r = (z + √(z² + 2)) / 2, which keeps rising. */
  RAMP {
    @Override
    public double slope(double z) {
      return (z + Math.abs(z)) / 2 + 1 / (Math.abs(z) + Math.sqrt(z * z + 2));
    }

    @Override
    public double value(double z, double slope) {
      return (z * slope + Math.log(slope)) / 2;
    }

    @Override
    public double curvature(double z, double slope) {
      return slope / (2 * slope - z);
    }
  };

  public abstract double slope(double z);

  public abstract double value(double z, double slope);

  public abstract double curvature(double z, double slope);

  /** The name in model.json. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The activation with this {@link #id}, if there is one. */
  public static Optional<Activation> byId(String id) {
    return Stream.of(values()).filter(activation -> activation.id().equals(id)).findFirst();
  }
}
