package dev.tbnn.api.law;

import dev.tbnn.api.autodiff.Jet;

/**
 * Ψ = −θ₁ Jm / 2 · ln(1 − (I₁ − 3) / Jm) − θ₂ ln(I₂ / 3) + θ₃ ((J² − 1) / 2 − ln J), for I₁ − 3
 * below Jm.
 *
 * <p>The paper prints ln(I₂ / J), which leaves a stress at rest. With ln(I₂ / 3) there is none if
 * θ₂ = 0.75 θ₁, as in the paper's constants, so θ₂ is tied to θ₁.
 */
record Gent(double theta1, double theta3, double jm) implements InvariantEnergy {
  static Gent of(Constants given) {
    given.varyPaperUnlessAny("theta1");
    double theta1 = given.positive("theta1");
    given.assumed("theta3", theta1 / 2, "the paper's ratio to theta1");
    given.assumed("jm", Double.POSITIVE_INFINITY, "no limit to the stretch");
    return new Gent(theta1, given.positive("theta3"), given.positive("jm"));
  }

  @Override
  public Jet energy(Invariants c) {
    Jet excess = c.i1().minus(3);
    double slope = 1 / (1 - excess.value() / jm);
    double chains = Double.isInfinite(jm) ? excess.value() : -jm * Math.log1p(-excess.value() / jm);
    return excess
        .apply(chains, slope, slope * slope / jm)
        .times(theta1 / 2)
        .plusScaled(-0.75 * theta1, c.i2().dividedBy(3).log())
        .plusScaled(theta3 / 2, c.i3().minus(1).minus(c.i3().log()));
  }

  @Override
  public boolean admits(Invariants c) {
    return c.i1().value() - 3 < jm;
  }
}
