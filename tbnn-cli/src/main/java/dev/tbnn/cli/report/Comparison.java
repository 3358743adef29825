package dev.tbnn.cli.report;

import dev.tbnn.api.BadInputException;
import dev.tbnn.api.Material;
import dev.tbnn.api.Moduli;
import dev.tbnn.api.Symmetry;
import dev.tbnn.api.io.Numbers;
import dev.tbnn.cli.write.TextTable;
import dev.tbnn.data.Data;
import dev.tbnn.data.LabData;
import dev.tbnn.data.StressUnit;
import dev.tbnn.data.TensorData;
import dev.tbnn.model.Model;
import dev.tbnn.training.ClassicalFit;
import dev.tbnn.training.Curve;
import dev.tbnn.training.LabTest;
import dev.tbnn.training.LeftOut;
import dev.tbnn.training.NextTest;
import dev.tbnn.training.Replicates;
import dev.tbnn.training.Score;
import dev.tbnn.training.Trainer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A model beside the classical laws on its data, and what follows for the engineer. */
public final class Comparison {
  /** A law fits clearly better if its error is under this share of the model's. */
  private static final double CLEARLY = 2.0 / 3;

  /** An error that no law needs to improve on. */
  private static final double NEGLIGIBLE = 1e-4;

  private final Model model;
  private final Data data;
  private final List<ClassicalFit> classical;

  /** The model, and then the classical fits. */
  private final Map<String, Material> materials = new LinkedHashMap<>();

  private final Map<String, Score> scores = new LinkedHashMap<>();
  private final List<LeftOut> leftOut;

  /**
   * Fits the classical laws, and repeats all fits without each test.
   *
   * @param trainer what makes such a model from curves
   */
  public Comparison(Model model, Data data, Trainer trainer) {
    this.model = model;
    this.data = data;
    Moduli moduli = model.moduli();
    classical =
        data instanceof LabData lab
            ? ClassicalFit.ofCurves(lab.curves(), moduli, model.symmetry())
            : ClassicalFit.ofTensors(((TensorData) data).points(), moduli, model.symmetry());
    leftOut =
        data instanceof LabData lab
            ? LeftOut.of(trainer.withSymmetry(model.symmetry()), lab.curves(), moduli)
            : List.of();
    materials.put(model.variant().id(), model);
    classical.forEach(fit -> materials.put(fit.law(), fit.material()));
    materials.forEach((name, material) -> scores.put(name, score(data, material)));
  }

  /**
   * For a model whose training is over. The repeated fits have its compressibility and the
   * defaults.
   */
  public static Comparison of(Model model, Data data) {
    return new Comparison(model, data, Trainer.of(model.variant()));
  }

  Data data() {
    return data;
  }

  Map<String, Material> materials() {
    return materials;
  }

  List<ClassicalFit> classical() {
    return classical;
  }

  /** The errors of the fits to all data. */
  TextTable errors() {
    TextTable table = table("relative error");
    if (data instanceof LabData lab) {
      for (int c = 0; c < lab.specimens().size(); c++) {
        List<Curve> one =
            List.of(lab.specimens().get(c).in(lab.unit().orElse(StressUnit.MEGAPASCAL)));
        row(
            table,
            one.get(0).mode().id() + ", " + lab.specimens().get(c).name(),
            name -> percent(rmse(name, one)));
      }
      row(table, "all curves (rmse)", name -> percent(score(name).rmse()));
      if (!Double.isNaN(score(model.variant().id()).lateralError())) {
        row(
            table,
            "largest error in the lateral stretch",
            name ->
                Double.isNaN(score(name).lateralError())
                    ? "fails"
                    : Numbers.brief(score(name).lateralError(), 2));
      }
    } else {
      row(table, "rmse", name -> percent(score(name).rmse()));
      row(table, "deviatoric_rmse", name -> percent(score(name).deviatoricRmse()));
    }
    return table;
  }

  /** The scatter of each test's replicates beside the errors on them; empty if no test has any. */
  Optional<TextTable> replicates() {
    List<List<Curve>> groups =
        data instanceof LabData lab ? new Replicates(lab.curves()).groups() : List.of();
    TextTable table =
        new TextTable(
            Stream.concat(Stream.of("replicates", "scatter"), materials.keySet().stream())
                .toArray(String[]::new));
    for (List<Curve> group : groups) {
      table.row(
          Stream.concat(
                  Stream.of(
                      group.size()
                          + " of "
                          + LabTest.of(group, model.symmetry()).stream()
                              .map(LabTest::name)
                              .collect(Collectors.joining(" and ")),
                      percent(Replicates.scatter(group))),
                  materials.keySet().stream().map(name -> percent(rmse(name, group))))
              .toArray(String[]::new));
    }
    return Optional.of(table).filter(filled -> !groups.isEmpty());
  }

  /** A test's name, with the model's error on it when it is fitted and when it is left out. */
  String caption(LabTest test) {
    String name = model.variant().id();
    return test.name()
        + ": "
        + percent(rmse(name, test.curves()))
        + leftOut.stream()
            .filter(other -> other.test().equals(test.name()))
            .findFirst()
            .map(own -> ", left out " + percent(own.rmse().getOrDefault(name, Double.NaN)))
            .orElse("");
  }

  private double rmse(String name, List<Curve> curves) {
    try {
      return Score.ofCurves(Objects.requireNonNull(materials.get(name)), curves).rmse();
    } catch (BadInputException cannotReachAPoint) {
      return Double.NaN;
    }
  }

  /** The error on each test when the fits do not see it; empty if no test can be left out. */
  Optional<TextTable> leftOut() {
    TextTable table = table("error on a test left out");
    leftOut.forEach(
        test ->
            row(table, test.test(), name -> percent(test.rmse().getOrDefault(name, Double.NaN))));
    if (data instanceof LabData lab && model.symmetry() != Symmetry.ISOTROPIC) {
      List<LabTest> tests = LabTest.of(lab.curves(), model.symmetry());
      row(table, "pooled", name -> percent(LeftOut.pooled(leftOut, tests, name)));
    }
    return Optional.of(table).filter(filled -> !leftOut.isEmpty());
  }

  /** Which test would add most, and which stable law fits clearly better, if one does. */
  List<String> advice() {
    List<String> lines = new ArrayList<>();
    if (data instanceof LabData lab) {
      if (leftOut.isEmpty()) {
        lines.add("No test can be left out, so the error of a prediction is unknown.");
      }
      if (model.symmetry() == Symmetry.ISOTROPIC) {
        lines.add(
            NextTest.after(lab.curves(), model.moduli())
                .map(
                    test ->
                        "The test that would add most is "
                            + test.name()
                            + ", to a "
                            + test.mode().load().quantity()
                            + " of "
                            + Numbers.brief(test.load(), 3)
                            + (LabTest.of(lab.curves()).stream()
                                    .anyMatch(done -> done.name().equals(test.name()))
                                ? ", which is farther than yours goes."
                                : "."))
                .orElse("The tests cover every mode alike, so a longer test would add most."));
      }
    }
    double own = error(model.variant().id());
    classical.stream()
        .filter(fit -> fit.stable() && own > NEGLIGIBLE && error(fit.law()) < CLEARLY * own)
        .min(Comparator.comparingDouble(fit -> error(fit.law())))
        .ifPresent(
            fit ->
                lines.add(
                    "A stable classical law fits these data clearly better: "
                        + fit.law()
                        + ", with an error of "
                        + percent(error(fit.law()))
                        + " against "
                        + percent(own)
                        + ". It is "
                        + fit.material().name()));
    return lines;
  }

  /** The tables and the advice, for the terminal. */
  public String text() {
    return errors()
        + replicates().map(table -> "\n" + table).orElse("")
        + leftOut().map(table -> "\n" + table).orElse("")
        + advice().stream().map(line -> line + "\n").collect(Collectors.joining());
  }

  /** On tensor data, the greater of the two scores. Data that keep their volume have only one. */
  private double error(String name) {
    Score score = score(name);
    if (data instanceof LabData) {
      return score.rmse();
    }
    boolean hasPressure = model.scores().isEmpty() || model.scores().containsKey("training_rmse");
    return Math.max(hasPressure ? score.rmse() : 0, score.deviatoricRmse());
  }

  private Score score(String name) {
    return Objects.requireNonNull(scores.get(name));
  }

  private static Score score(Data part, Material material) {
    try {
      return part.score(material);
    } catch (BadInputException cannotReachAPoint) {
      return new Score(Double.NaN, Double.NaN);
    }
  }

  private TextTable table(String title) {
    return new TextTable(
        Stream.concat(Stream.of(title), materials.keySet().stream()).toArray(String[]::new));
  }

  private void row(TextTable table, String title, UnaryOperator<String> cell) {
    table.row(
        Stream.concat(Stream.of(title), materials.keySet().stream().map(cell))
            .toArray(String[]::new));
  }

  private static String percent(double error) {
    return Double.isNaN(error) ? "fails" : Numbers.brief(100 * error, 3) + " %";
  }
}
