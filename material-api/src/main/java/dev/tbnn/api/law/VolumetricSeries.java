package dev.tbnn.api.law;

import dev.tbnn.api.autodiff.Jet;

/** Σ (J − 1)²ⁱ / di. Beyond d1, a constant that is absent or 0 drops its term. */
record VolumetricSeries(double[] stiffnesses) {
  static VolumetricSeries of(Constants given, int terms) {
    double[] stiffnesses = new double[terms];
    stiffnesses[0] = 1 / given.compressibility("d1");
    for (int i = 1; i < terms; i++) {
      double d = given.number("d" + (i + 1), 0);
      stiffnesses[i] = d == 0 ? 0 : 1 / d;
    }
    return new VolumetricSeries(stiffnesses);
  }

  Jet energy(Jet j) {
    Jet square = j.minus(1).squared();
    Jet sum = square.times(stiffnesses[stiffnesses.length - 1]);
    for (int i = stiffnesses.length - 2; i >= 0; i--) {
      sum = sum.plus(stiffnesses[i]).times(square);
    }
    return sum;
  }

  /** Abaqus's other volumetric energy: ((J² − 1) / 2 − ln J) / d. */
  static Jet logarithmic(Invariants c, double d) {
    return c.i3().minus(1).minus(c.i3().log()).dividedBy(2 * d);
  }
}
