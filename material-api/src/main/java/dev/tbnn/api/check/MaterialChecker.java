package dev.tbnn.api.check;

import dev.tbnn.api.Axes;
import dev.tbnn.api.Deformation;
import dev.tbnn.api.Evaluator;
import dev.tbnn.api.Material;
import dev.tbnn.api.Result;
import dev.tbnn.api.Status;
import dev.tbnn.api.Symmetry;
import dev.tbnn.api.math.Tensors;
import dev.tbnn.api.math.Vectors;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Checks a material against itself: its stress, tangent and energy must be one function's.
 *
 * <p>Errors are relative to the largest entry of the tangent at the state, or at rest if that is
 * larger, so they do not depend on the unit. Derivatives are compared with central differences in
 * E. States past the material's own limit are left out. If a check then has no state, the states
 * move nearer to rest, and a check that never runs fails.
 */
public final class MaterialChecker {
  private static final long SEED = 2023;
  private static final double STEP = 4e-6;

  /** The states shrink to no less than this share of their strain. */
  private static final double LEAST_SIZE = 5e-4;

  private static final String TANGENT = "tangent against differences";
  private static final String SPHERICAL_TANGENT = TANGENT + ", dev C = 0";
  private static final String OBJECTIVITY = "objectivity";

  /**
   * Where dev C = 0 a tangent may be only continuous, and the difference's error is first order.
   */
  private static final double SPHERICAL_STEP = 2e-7;

  private final Material material;
  private final Evaluator evaluator;
  private final Random random = new Random(SEED);
  private final Map<String, Finding> worst = new LinkedHashMap<>();

  private MaterialChecker(Material material) {
    this.material = material;
    evaluator = material.newEvaluator();
  }

  /** Runs every consistency check, and gives the worst case of each. */
  public static List<Finding> consistency(Material material) {
    return new MaterialChecker(material).run();
  }

  private List<Finding> run() {
    Result rest = evaluator.evaluate(new Deformation());
    if (rest.status() != Status.OK) {
      return List.of(new Finding("evaluation", 1, 0, "rest: " + rest.status().description()));
    }
    double modulus = Math.max(Vectors.maxAbs(rest.materialTangent()), Double.MIN_NORMAL);
    note("stress at rest", Vectors.maxAbs(rest.secondPiolaStress()) / modulus, 1e-12, "rest");
    for (double size = 1; size > LEAST_SIZE && !missing().isEmpty(); size /= 4) {
      check(CheckStates.all(random, size), modulus);
    }
    missing()
        .forEach(
            name ->
                note(
                    name,
                    Double.POSITIVE_INFINITY,
                    0,
                    "not run: the material admits none of its states"));
    return worst.values().stream().sorted(Comparator.comparing(Finding::name)).toList();
  }

  private List<String> missing() {
    return Stream.of(TANGENT, SPHERICAL_TANGENT, OBJECTIVITY)
        .filter(name -> !worst.containsKey(name))
        .toList();
  }

  private void check(List<CheckStates.State> states, double modulus) {
    for (CheckStates.State state : states) {
      Result result = evaluator.evaluate(state.f());
      if (result.status() == Status.OK) {
        double scale = Math.max(modulus, Vectors.maxAbs(result.materialTangent()));
        checkDerivatives(state, result, scale);
        checkRotations(state, result, scale);
        checkSymmetry(state, result, scale);
      } else {
        refused(state, result);
      }
    }
  }

  private void checkDerivatives(CheckStates.State state, Result result, double scale) {
    double step = state.spherical() ? SPHERICAL_STEP : STEP;
    double tangentError = 0;
    double stressError = 0;
    for (int j = 0; j < 6; j++) {
      Result ahead = strained(state.f(), j, step);
      Result behind = strained(state.f(), j, -step);
      if (refused(state, ahead) || refused(state, behind)) {
        return;
      }
      double error = slopeError(result, ahead, behind, j, step);
      tangentError =
          Math.max(
              tangentError,
              material.symmetry() == Symmetry.ISOTROPIC || error < 1e-7 * scale
                  ? error
                  : Math.min(error, errorBesideKink(state, result, j, step / 16)));
      if (material.hasEnergy()) {
        double slope = (ahead.energy() - behind.energy()) / (2 * step);
        stressError = Math.max(stressError, Math.abs(slope - result.stress(j)));
      }
    }
    if (state.spherical()) {
      note(SPHERICAL_TANGENT, tangentError / scale, 1e-4, state.name());
    } else {
      note(TANGENT, tangentError / scale, 1e-6, state.name());
    }
    if (material.hasEnergy()) {
      note("energy against stress", stressError / scale, 1e-6, state.name());
    }
  }

  private static double slopeError(Result result, Result ahead, Result behind, int j, double step) {
    return IntStream.range(0, 6)
        .mapToDouble(
            i -> Math.abs((ahead.stress(i) - behind.stress(i)) / (2 * step) - result.tangent(i, j)))
        .max()
        .orElseThrow();
  }

  /**
   * A fibre that bears no compression makes the tangent jump. The error beyond that jump counts,
   * over a shorter step.
   */
  private double errorBesideKink(CheckStates.State state, Result result, int j, double step) {
    Result ahead = strained(state.f(), j, step);
    Result behind = strained(state.f(), j, -step);
    if (ahead.status() != Status.OK || behind.status() != Status.OK) {
      return Double.POSITIVE_INFINITY;
    }
    double jump = Vectors.maxDifference(ahead.materialTangent(), behind.materialTangent());
    return Math.max(0, slopeError(result, ahead, behind, j, step) - jump);
  }

  /** The response with one component of E changed; a shear component as engineering strain. */
  private Result strained(Deformation f, int component, double strain) {
    double[] c = f.rightCauchyGreen(new double[6]);
    c[component] += component < 3 ? 2 * strain : strain;
    return evaluator.evaluate(Deformation.ofRightCauchyGreen(c));
  }

  /**
   * S must not notice a rotation after F, and σ must not notice one of the material's symmetry
   * before it.
   */
  private void checkRotations(CheckStates.State state, Result result, double scale) {
    double[] f = state.f().toArray();
    double[] rotation = RandomStates.rotation(random);
    Result after = evaluator.evaluate(Deformation.of(Tensors.multiply(rotation, f)));
    Result before = evaluator.evaluate(Deformation.of(Tensors.multiply(f, symmetryRotation())));
    if (refused(state, after) || refused(state, before)) {
      return;
    }
    double objectivity =
        Vectors.maxDifference(after.secondPiolaStress(), result.secondPiolaStress());
    double isotropy = Vectors.maxDifference(before.cauchyStress(), result.cauchyStress());
    note(OBJECTIVITY, objectivity / scale, 1e-10, state.name());
    note(
        material.symmetry() == Symmetry.ISOTROPIC
            ? "isotropy"
            : material.symmetry().id() + " symmetry",
        isotropy / scale,
        1e-10,
        state.name());
  }

  private double[] symmetryRotation() {
    int axis = 1 + random.nextInt(3);
    return switch (material.symmetry()) {
      case ISOTROPIC -> RandomStates.rotation(random);
      case TRANSVERSE ->
          Axes.IDENTITY.turnedAbout(1, 360 * random.nextDouble()).turnedAbout(axis, 180).toArray();
      case ORTHOTROPIC -> Axes.IDENTITY.turnedAbout(axis, 180).toArray();
      case CUBIC -> Axes.IDENTITY.turnedAbout(axis, 90).toArray();
    };
  }

  private void checkSymmetry(CheckStates.State state, Result result, double scale) {
    if (material.hasSymmetricTangent()) {
      double asymmetry = 0;
      for (int m = 0; m < 36; m++) {
        double difference = result.tangent(m / 6, m % 6) - result.tangent(m % 6, m / 6);
        asymmetry = Math.max(asymmetry, Math.abs(difference));
      }
      note("declared symmetry", asymmetry / scale, 1e-10, state.name());
    }
  }

  private boolean refused(CheckStates.State state, Result result) {
    Status status = result.status();
    if (status != Status.OK && status != Status.BEYOND_LIMIT) {
      note("evaluation", 1, 0, state.name() + ": " + status.description());
    }
    return status != Status.OK;
  }

  private void note(String name, double error, double tolerance, String where) {
    worst.merge(
        name,
        new Finding(name, error, tolerance, where),
        (old, found) -> found.error() > old.error() ? found : old);
  }
}
