package dev.tbnn.benchmarks;

import dev.tbnn.api.BadInputException;
import dev.tbnn.api.io.Numbers;
import dev.tbnn.data.LabCurve;
import dev.tbnn.data.LabFile;
import dev.tbnn.data.ReadOptions;
import dev.tbnn.model.Model;
import dev.tbnn.model.Variant;
import dev.tbnn.training.ClassicalFit;
import dev.tbnn.training.Curve;
import dev.tbnn.training.LabTest;
import dev.tbnn.training.Progress;
import dev.tbnn.training.Score;
import dev.tbnn.training.Trainer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Prints how well the default model and the classical laws fit and predict measured materials. Each
 * folder of a directory is one material, with a file for each test, such as {@code uniaxial.csv}.
 */
public final class Accuracy {
  /** The share of each curve's strain that the case "beyond" is fitted to. */
  private static final double NEAR = 0.7001;

  /**
   * The errors of one fit.
   *
   * @param material the folder's name
   * @param kind {@code all}, {@code without} or {@code beyond}
   * @param model split-pot, trained for this case
   * @param score its score
   * @param chosen the rmse of the classical law that fits closest among the stable ones
   * @param best the least rmse of the classical laws
   */
  record Outcome(
      String material, String kind, Model model, Score score, double chosen, double best) {
    String row() {
      String group =
          material.startsWith("foam")
              ? "foam"
              : material.matches("(brain|meat).*") ? "tissue" : "rubber";
      return group + " | " + kind;
    }
  }

  private Accuracy() {}

  public static void main(String[] arguments) throws IOException {
    if (arguments.length != 1 || !Files.isDirectory(Path.of(arguments[0]))) {
      System.err.println(
          "Usage: benchmarks/accuracy DIR, where DIR has a folder of curves for each material.");
      System.exit(2);
    }
    System.out.println(
        "| group | case | fits | split-pot | classical, chosen | classical, best | lateral error"
            + " |");
    System.out.println("| --- | --- | --- | --- | --- | --- | --- |");
    rows(outcomes(Path.of(arguments[0])))
        .forEach(
            (row, outcomes) ->
                System.out.println(
                    String.join(
                        " | ",
                        "| " + row,
                        Integer.toString(outcomes.size()),
                        Numbers.brief(percent(outcomes, outcome -> outcome.score.rmse()), 3),
                        Numbers.brief(percent(outcomes, Outcome::chosen), 3),
                        Numbers.brief(percent(outcomes, Outcome::best), 3),
                        outcomes.stream()
                                .map(outcome -> outcome.score.lateralError())
                                .filter(Double::isFinite)
                                .max(Double::compare)
                                .map(error -> Numbers.brief(error, 2))
                                .orElse("")
                            + " |")));
  }

  static Map<String, List<Outcome>> rows(List<Outcome> outcomes) {
    return outcomes.stream()
        .collect(Collectors.groupingBy(Outcome::row, TreeMap::new, Collectors.toList()));
  }

  /** The geometric mean. */
  static double percent(List<Outcome> outcomes, ToDoubleFunction<Outcome> error) {
    return 100
        * Math.exp(outcomes.stream().mapToDouble(error).map(Math::log).average().orElseThrow());
  }

  static List<Outcome> outcomes(Path directory) throws IOException {
    try (Stream<Path> folders = Files.list(directory)) {
      return folders.filter(Files::isDirectory).sorted().toList().parallelStream()
          .flatMap(folder -> cases(folder).stream())
          .toList();
    }
  }

  static List<Curve> curves(Path folder) {
    return Stream.of(Curve.Mode.values())
        .filter(mode -> Files.exists(folder.resolve(mode.id() + ".csv")))
        .flatMap(
            mode ->
                LabFile.read(folder.resolve(mode.id() + ".csv"), mode, ReadOptions.NONE)
                    .curves()
                    .stream()
                    .map(LabCurve::curve))
        .toList();
  }

  private static List<Outcome> cases(Path folder) {
    String material = String.valueOf(folder.getFileName());
    List<Curve> curves = curves(folder);
    List<LabTest> tests = LabTest.of(curves);
    List<Outcome> outcomes = new ArrayList<>(List.of(fit(material, "all", curves, curves)));
    for (LabTest test : material.startsWith("foam") ? List.<LabTest>of() : tests) {
      outcomes.add(fit(material, "without", test.removedFrom(tests), test.curves()));
    }
    outcomes.add(fit(material, "beyond", part(tests, true), part(tests, false)));
    return outcomes;
  }

  private static List<Curve> part(List<LabTest> tests, boolean near) {
    List<Curve> parts = new ArrayList<>();
    for (Curve curve : tests.stream().flatMap(test -> test.curves().stream()).toList()) {
      ToDoubleFunction<Curve.Point> strain =
          point ->
              Math.abs(
                  (curve.mode() == Curve.Mode.BIAXIAL
                          ? Math.max(point.load(), point.secondLoad())
                          : point.load())
                      - curve.mode().load().rest());
      double limit = NEAR * curve.points().stream().mapToDouble(strain).max().orElseThrow();
      parts.add(
          curve.withPoints(
              curve.points().stream()
                  .filter(point -> (strain.applyAsDouble(point) <= limit) == near)
                  .toList()));
    }
    return parts;
  }

  private static Outcome fit(String material, String kind, List<Curve> fitted, List<Curve> scored) {
    Trainer trainer = Trainer.of(Variant.SPLIT_POT);
    boolean keepsWidth =
        material.startsWith("foam") && fitted.stream().noneMatch(Curve::hasLateralStretch);
    Model model =
        (keepsWidth ? trainer.withPoisson(0) : trainer).trainOnCurves(fitted, Progress.NONE);
    List<ClassicalFit> laws = ClassicalFit.ofCurves(fitted, model.moduli());
    return new Outcome(
        material,
        kind,
        model,
        Score.ofCurves(
            model,
            keepsWidth ? scored.stream().map(curve -> curve.withPoisson(0)).toList() : scored),
        laws.stream()
            .min(
                Comparator.comparing((ClassicalFit law) -> !law.stable())
                    .thenComparingDouble(law -> rmse(law, fitted)))
            .map(law -> rmse(law, scored))
            .orElse(Double.NaN),
        laws.stream().mapToDouble(law -> rmse(law, scored)).min().orElse(Double.NaN));
  }

  /** A law that cannot reach a point counts as 100 % wrong. */
  private static double rmse(ClassicalFit law, List<Curve> curves) {
    try {
      return Score.ofCurves(law.material(), curves).rmse();
    } catch (BadInputException cannotReachAPoint) {
      return 1;
    }
  }
}
