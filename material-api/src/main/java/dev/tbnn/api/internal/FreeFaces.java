package dev.tbnn.api.internal;

import dev.tbnn.api.Deformation;
import dev.tbnn.api.Evaluator;
import dev.tbnn.api.Material;
import dev.tbnn.api.Response;
import dev.tbnn.api.Status;

/**
 * Finds the state that leaves a specimen's free faces without traction. First comes one lateral
 * stretch, by Newton's method on its logarithm, kept within a bracket once there is one. If
 * tractions remain, as in an anisotropic material, the faces then stretch and shear independently.
 */
public final class FreeFaces {
  private static final int MAX_ITERATIONS = 80;
  private static final double MAX_STEP = 0.25;

  /** After a Newton step this small, the error is below rounding. */
  private static final double LAST_STEP = 1e-9;

  private final Evaluator evaluator;
  private final ShearingFaces shearing;
  private int iterations;
  private boolean stable;

  private final double tolerance;

  /** For a caller that takes the stress as it is. */
  public FreeFaces(Evaluator evaluator) {
    this(evaluator, 1e-4);
  }

  /**
   * Rounding leaves a traction of about 1e-16 K.
   *
   * @param tolerance the largest that counts as none, as a share of the stress and the shear
   *     stiffness
   */
  public FreeFaces(Evaluator evaluator, double tolerance) {
    this.tolerance = tolerance;
    shearing = new ShearingFaces(evaluator);
    this.evaluator = evaluator;
  }

  /**
   * Frees face 3, or faces 2 and 3, starting from F as given. F stays upper triangular, so that the
   * loaded axis and the free plane do not turn.
   *
   * @param response receives the response at the state found
   */
  public Status solve(Deformation f, int freeAxes, Response response) {
    boolean symmetric =
        f.get(0, 2) == 0
            && f.get(1, 2) == 0
            && (freeAxes == 1 || (f.get(0, 1) == 0 && f.get(1, 1) == f.get(2, 2)));
    iterations = 0;
    Status status =
        symmetric ? solveStretch(f, freeAxes, response) : evaluator.evaluate(f, response);
    if (status != Status.OK || (symmetric && shearing.isFree(freeAxes, response))) {
      return status;
    }
    status = shearing.solve(f, freeAxes, response);
    iterations += shearing.iterations();
    stable = shearing.stable();
    return status;
  }

  /** Adjusts F33 alone, as plane stress does. */
  public Status solveThickness(Deformation f, Response response) {
    return solveStretch(f, 1, response);
  }

  /** Sets the free stretches of F to one value, and returns it. */
  public static Deformation withLateralStretch(Deformation f, int freeAxes, double stretch) {
    for (int axis = 3 - freeAxes; axis < 3; axis++) {
      f.set(axis, axis, stretch);
    }
    return f;
  }

  /** Copies the free entries of a nearby state into F, and returns it. */
  public static Deformation startingFrom(Deformation near, Deformation f, int freeAxes) {
    for (int entry : ShearingFaces.entries(freeAxes)) {
      f.set(entry / 3, entry % 3, near.get(entry / 3, entry % 3));
    }
    return f;
  }

  private Status solveStretch(Deformation f, int freeAxes, Response response) {
    double log = Math.log(f.get(2, 2));
    double lastGood = Double.NaN;
    double below = Double.NaN;
    double above = Double.NaN;
    boolean converged = false;
    for (iterations = 0; iterations < MAX_ITERATIONS; iterations++) {
      double stretch = Math.exp(log);
      Status status = evaluator.evaluate(withLateralStretch(f, freeAxes, stretch), response);
      if (status != Status.OK) {
        if (Double.isNaN(lastGood)) {
          return status;
        }
        log = (log + lastGood) / 2;
        converged = false;
        continue;
      }
      // The mean lateral τ = λ² S and its derivative by ln λ, both over λ².
      double residual =
          freeAxes == 1 ? response.stress(2) : (response.stress(1) + response.stress(2)) / 2;
      double stiffness =
          freeAxes == 1
              ? response.tangent(2, 2)
              : (response.tangent(1, 1)
                      + response.tangent(1, 2)
                      + response.tangent(2, 1)
                      + response.tangent(2, 2))
                  / 2;
      double slope = 2 * residual + stretch * stretch * stiffness;
      stable = slope > 0;
      if (converged || residual == 0) {
        double square = stretch * stretch;
        double size =
            (f.get(0, 0) * f.get(0, 0) + f.get(1, 0) * f.get(1, 0))
                * (Math.abs(response.stress(0)) + square * Math.abs(response.tangent(4, 4)));
        return square * Math.max(Math.abs(residual), Math.ulp(slope)) <= tolerance * size
            ? Status.OK
            : Status.NO_EQUILIBRIUM;
      }
      lastGood = log;
      below = residual < 0 ? log : below;
      above = residual > 0 ? log : above;
      double step = -residual / slope;
      converged = Math.abs(step) < LAST_STEP;
      if (!converged && !(stable && Math.abs(step) < MAX_STEP)) {
        step = Math.copySign(MAX_STEP, -residual);
      }
      log += step;
      if (!converged && (log - below) * (log - above) >= 0) {
        log = (below + above) / 2;
      }
    }
    return Status.NO_EQUILIBRIUM;
  }

  /**
   * The free stretch is about the prescribed volume ratio to this power: the first guess of a
   * solve.
   */
  public static double contraction(Material material, int freeAxes) {
    double poisson = Math.max(0, Math.min(0.5, material.moduli().poisson()));
    return Double.isNaN(poisson) ? 0 : freeAxes == 2 ? -poisson : -poisson / (1 - poisson);
  }

  /** The number of corrections in the last solve. */
  public int iterations() {
    return iterations;
  }

  /** Whether the lateral stress rises with the lateral stretch at the state found. */
  public boolean stable() {
    return stable;
  }
}
