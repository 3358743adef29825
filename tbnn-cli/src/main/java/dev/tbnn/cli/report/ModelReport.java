package dev.tbnn.cli.report;

import dev.tbnn.api.BadInputException;
import dev.tbnn.api.Material;
import dev.tbnn.api.check.Stability;
import dev.tbnn.api.internal.Numbers;
import dev.tbnn.cli.read.Data;
import dev.tbnn.cli.read.LabData;
import dev.tbnn.cli.read.LabFile;
import dev.tbnn.cli.read.TensorData;
import dev.tbnn.cli.write.HtmlPage;
import dev.tbnn.cli.write.TextTable;
import dev.tbnn.model.Model;
import dev.tbnn.training.Score;
import dev.tbnn.training.internal.classical.ClassicalFit;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A model's report.html: the fit, the predictions, the limits, and two classical laws beside it.
 */
public final class ModelReport {
  /** Its name in a model directory. */
  public static final String FILE = "report.html";

  private final Model model;
  private final Optional<Data> data;
  private final StabilitySummary stability;
  private final List<String> warnings;

  /** The model, and then the classical fits. */
  private final Map<String, Material> materials = new LinkedHashMap<>();

  public ModelReport(
      Model model, Optional<Data> data, StabilitySummary stability, List<String> warnings) {
    this.model = model;
    this.data = data;
    this.stability = stability;
    this.warnings = warnings;
    materials.put(model.name(), model);
    double bulk = model.moduli().bulk();
    data.map(
            given ->
                given instanceof LabData lab
                    ? ClassicalFit.ofCurves(lab.curves(), bulk)
                    : ClassicalFit.ofTensors(((TensorData) given).points(), bulk))
        .ifPresent(
            fit -> {
              fit.ogden().ifPresent(law -> materials.put("Ogden", law));
              fit.yeoh().ifPresent(law -> materials.put("Yeoh", law));
            });
  }

  public void save(Path file) {
    HtmlPage page = new HtmlPage("A " + model.name() + " material");
    warnings.forEach(page::warning);
    page.heading("Data, fit and predictions")
        .paragraph(
            "The training region is shaded. A dashed line is a classical law with three terms,"
                + " fitted to the same data by least squares. A cross marks where the model loses"
                + " Drucker stability.")
        .figure(new FitFigure(materials, data, stability.paths()).build());
    data.ifPresent(given -> page.table(errors(given)));
    page.heading("Where it is trained, and where it is stable").table(stability.table());
    stability.findings().forEach(page::paragraph);
    if (materials.size() > 1) {
      TextTable laws =
          new TextTable("law", "constants, as Abaqus defines them", "Drucker stability");
      materials.entrySet().stream()
          .skip(1)
          .forEach(
              law ->
                  laws.row(
                      law.getKey(),
                      law.getValue().name().replace(",", ", "),
                      firstLosses(law.getValue())));
      page.heading("The classical fits").table(laws);
    }
    TextTable training = new TextTable("entry", "value");
    model.training().forEach((key, value) -> training.row(key, value.toString()));
    model.scores().forEach((key, value) -> training.row(key, Numbers.brief(value, 3)));
    page.heading("How it was made").table(training).save(file);
  }

  private TextTable errors(Data given) {
    TextTable table =
        new TextTable(
            Stream.concat(Stream.of("relative error"), materials.keySet().stream())
                .toArray(String[]::new));
    if (given instanceof LabData lab) {
      for (LabFile file : lab.files()) {
        addErrors(
            table,
            file.curve().mode().id() + ", " + file.file().getFileName(),
            scores(new LabData(List.of(file), lab.unit())),
            Score::rmse);
      }
      addErrors(table, "all curves (rmse)", scores(given), Score::rmse);
    } else {
      List<Optional<Score>> scores = scores(given);
      addErrors(table, "rmse", scores, Score::rmse);
      addErrors(table, "deviatoric_rmse", scores, Score::deviatoricRmse);
    }
    return table;
  }

  /** One for each material; empty if it cannot reach a point. */
  private List<Optional<Score>> scores(Data part) {
    List<Optional<Score>> scores = new ArrayList<>();
    for (Material material : materials.values()) {
      try {
        scores.add(Optional.of(part.score(material)));
      } catch (BadInputException cannotReachAPoint) {
        scores.add(Optional.empty());
      }
    }
    return scores;
  }

  private static void addErrors(
      TextTable table, String name, List<Optional<Score>> scores, ToDoubleFunction<Score> which) {
    List<String> cells = new ArrayList<>(List.of(name));
    for (Optional<Score> score : scores) {
      cells.add(
          score
              .map(found -> Numbers.brief(100 * which.applyAsDouble(found), 3) + " %")
              .orElse("fails"));
    }
    table.row(cells.toArray(String[]::new));
  }

  private static String firstLosses(Material law) {
    String losses =
        Stability.paths(law).stream()
            .filter(path -> path.drucker().isPresent() && path.load().freeAxes() > 0)
            .map(path -> path.name() + " at " + Numbers.brief(path.drucker().getAsDouble(), 3))
            .collect(Collectors.joining(", "));
    return losses.isEmpty() ? "holds from 0.1 to 10" : "lost in " + losses;
  }
}
