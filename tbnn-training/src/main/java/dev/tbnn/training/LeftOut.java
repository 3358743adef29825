package dev.tbnn.training;

import dev.tbnn.api.BadInputException;
import dev.tbnn.api.Material;
import dev.tbnn.api.Moduli;
import dev.tbnn.api.Symmetry;
import dev.tbnn.model.Model;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;

/**
 * How well a test is predicted by fits to all the other tests.
 *
 * @param test its {@link LabTest#name}
 * @param rmse by the variant's name, and by each {@link ClassicalFit#law}. It is NaN for a fit that
 *     cannot reach the test's points.
 */
public record LeftOut(String test, Map<String, Double> rmse) {
  /** Copies the map. */
  public LeftOut {
    rmse = Map.copyOf(rmse);
  }

  /**
   * Leaves out each test in turn, but for the volumetric one and any without which the rest
   * determine no material.
   *
   * @param trainer what made the model
   * @param moduli the model's, whose compressibility serves where the other tests give none
   */
  public static List<LeftOut> of(Trainer trainer, List<Curve> curves, Moduli moduli) {
    List<LabTest> tests = LabTest.of(curves, trainer.symmetry());
    return tests.parallelStream()
        .filter(test -> test.curves().get(0).mode() != Curve.Mode.VOLUMETRIC)
        .flatMap(test -> of(trainer, test, test.removedFrom(tests), moduli).stream())
        .toList();
  }

  /** One fit's rmse over all the tests that were left out, as if they were one. */
  public static double pooled(List<LeftOut> errors, List<LabTest> tests, String fit) {
    double squaredError = 0;
    double squaredStress = 0;
    for (LeftOut error : errors) {
      double own =
          tests.stream()
              .filter(test -> test.name().equals(error.test))
              .flatMap(test -> test.curves().stream())
              .flatMap(curve -> curve.points().stream())
              .flatMapToDouble(point -> DoubleStream.of(point.stress(), point.secondStress()))
              .filter(Double::isFinite)
              .map(stress -> stress * stress)
              .sum();
      squaredError += own * Math.pow(error.rmse.getOrDefault(fit, Double.NaN), 2);
      squaredStress += own;
    }
    return Math.sqrt(squaredError / squaredStress);
  }

  private static Optional<LeftOut> of(
      Trainer trainer, LabTest test, List<Curve> rest, Moduli moduli) {
    boolean known =
        trainer.setsCompressibility()
            || rest.stream()
                .anyMatch(
                    curve -> curve.hasLateralStretch() || curve.mode() == Curve.Mode.VOLUMETRIC);
    Model model;
    try {
      model =
          (known
                      || (trainer.symmetry() != Symmetry.ISOTROPIC
                          && moduli.bulk() > 0.99 * Moduli.DEFAULT_BULK_OVER_SHEAR * moduli.shear())
                  ? trainer
                  : trainer.withPoisson(Math.max(0, Math.min(0.499999, moduli.poisson()))))
              .trainOnCurves(rest, Progress.NONE);
    } catch (BadInputException undetermined) {
      return Optional.empty();
    }
    Map<String, Double> rmse = new HashMap<>(Map.of(model.variant().id(), rmse(model, test)));
    ClassicalFit.ofCurves(rest, model.moduli(), trainer.symmetry())
        .forEach(fit -> rmse.put(fit.law(), rmse(fit.material(), test)));
    return Optional.of(new LeftOut(test.name(), rmse));
  }

  private static double rmse(Material material, LabTest test) {
    try {
      return Score.ofCurves(material, test.curves()).rmse();
    } catch (BadInputException cannotReachAPoint) {
      return Double.NaN;
    }
  }
}
