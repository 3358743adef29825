package dev.tbnn.model.internal.split;

import dev.tbnn.api.Deformation;
import dev.tbnn.api.autodiff.Jet;
import dev.tbnn.api.autodiff.JetPool;
import dev.tbnn.api.internal.InvariantFrame;

/**
 * What split-pot's energy is a function of. Each feature is 0 at rest, and all but (J − 1)² are
 * convex in the logarithmic strain. It belongs to one thread.
 */
public final class SplitFeatures {
  /** √Ī₁ − √3. */
  public static final int ROOT_I1 = 0;

  /** √Ī₂ − √3. */
  public static final int ROOT_I2 = 1;

  /** Σ λ̄ − 3. */
  public static final int STRETCHES = 2;

  /** Σ 1 / λ̄ − 3. */
  public static final int INVERSES = 3;

  /** J − 1. */
  public static final int VOLUME = 4;

  /** ln J. */
  public static final int LOG_VOLUME = 5;

  /** Ī₁ − 3. */
  public static final int I1 = 6;

  /** Ī₂ − 3. */
  public static final int I2 = 7;

  /** (J − 1)². */
  public static final int VOLUME_SQUARED = 8;

  /** (ln J)². */
  public static final int LOG_VOLUME_SQUARED = 9;

  /** I₁ − 3 − 2 ln J, which couples shape and volume. */
  public static final int TOTAL_I1 = 10;

  /** I₂ − 3 − 4 ln J, which does too. */
  public static final int TOTAL_I2 = 11;

  /** The first so many are the inputs of the neurons. */
  public static final int INPUTS = 6;

  /** Every feature has a linear skip term. */
  public static final int COUNT = 12;

  /** After the first guess, these take the stretch sums to rounding at any state. */
  public static final int NEWTON_STEPS = 4;

  private final JetPool pool = new JetPool();
  private final InvariantFrame frame = new InvariantFrame(InvariantFrame.Kind.PRINCIPAL);
  private final Jet[] features = new Jet[COUNT];
  private final Jet[] isochoric = new Jet[3];
  private final double[] sums = new double[2];
  private final double[] gradient = new double[3];
  private final double[] hessian = new double[6];

  public static boolean isIsochoric(int feature) {
    return feature < VOLUME || feature == I1 || feature == I2;
  }

  /** Whether a feature depends on the volume alone. */
  public static boolean isVolumetric(int feature) {
    return !isIsochoric(feature) && feature < TOTAL_I1;
  }

  /** The features at a state, as jets in the principal invariants. Earlier jets become invalid. */
  public Jet[] at(Deformation f) {
    pool.reset();
    frame.at(f);
    Jet j = pool.variable(2, frame.value(2)).sqrt();
    Jet log = j.log();
    Jet shrink = log.times(-2.0 / 3).exp();
    isochoric[0] = pool.variable(0, frame.value(0)).times(shrink);
    isochoric[1] = pool.variable(1, frame.value(1)).times(shrink.squared());
    isochoric[2] = j;
    features[ROOT_I1] = isochoric[0].sqrt().minus(Math.sqrt(3));
    features[ROOT_I2] = isochoric[1].sqrt().minus(Math.sqrt(3));
    addStretchSums(isochoric[0].value(), isochoric[1].value());
    features[VOLUME] = j.minus(1);
    features[LOG_VOLUME] = log;
    features[I1] = isochoric[0].minus(3);
    features[I2] = isochoric[1].minus(3);
    features[VOLUME_SQUARED] = features[VOLUME].squared();
    features[LOG_VOLUME_SQUARED] = log.squared();
    features[TOTAL_I1] = pool.variable(0, frame.value(0)).minus(3).plusScaled(-2, log);
    features[TOTAL_I2] = pool.variable(1, frame.value(1)).minus(3).plusScaled(-4, log);
    return features;
  }

  public InvariantFrame frame() {
    return frame;
  }

  /**
   * Writes the stretch sums, {@code stride} apart. The sums p = Σ λ̄ and q = Σ 1 / λ̄ solve p² − 2
   * q = Ī₁ and q² − 2 p = Ī₂. That needs no eigenvalue, and is smooth at every state, since p q ≥
   * 9.
   */
  public static void stretchSums(double i1, double i2, double[] out, int at, int stride) {
    double p = Math.sqrt(i1 + 2 * Math.sqrt(i2 + 6));
    double q = Math.sqrt(i2 + 2 * p);
    for (int step = 0; step < NEWTON_STEPS; step++) {
      double first = p * p - 2 * q - i1;
      double second = q * q - 2 * p - i2;
      double inverse = 0.5 / (p * q - 1);
      double next = p - (q * first + second) * inverse;
      q -= (first + p * second) * inverse;
      p = next;
    }
    out[at] = p;
    out[at + stride] = q;
  }

  private void addStretchSums(double i1, double i2) {
    stretchSums(i1, i2, sums, 0, 1);
    double p = sums[0];
    double q = sums[1];
    double u = 0.5 / (p * q - 1);
    double u1 = -2 * u * u * u * (q * q + p);
    double u2 = -2 * u * u * u * (p * p + q);
    features[STRETCHES] = compose(p - 3, q * u, u, u * u + q * u1, u2, u1);
    features[INVERSES] = compose(q - 3, u, p * u, u1, u * u + p * u2, u2);
  }

  private Jet compose(double value, double d1, double d2, double d11, double d22, double d12) {
    gradient[0] = d1;
    gradient[1] = d2;
    hessian[0] = d11;
    hessian[1] = d22;
    hessian[3] = d12;
    return Jet.compose(value, gradient, hessian, isochoric);
  }
}
