package dev.tbnn.cli.report;

import dev.tbnn.api.Material;
import dev.tbnn.api.Symmetry;
import dev.tbnn.api.check.Stability;
import dev.tbnn.api.io.Numbers;
import dev.tbnn.cli.plot.RecordFigure;
import dev.tbnn.cli.write.HtmlPage;
import dev.tbnn.cli.write.TextTable;
import dev.tbnn.data.LabData;
import dev.tbnn.data.LabFile;
import dev.tbnn.model.Model;
import dev.tbnn.training.ClassicalFit;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A model's report.html: the fit, the predictions, the limits, and classical laws beside it. */
public final class ModelReport {
  /** Its name in a model directory. */
  public static final String FILE = "report.html";

  private final Model model;
  private final Optional<Comparison> comparison;
  private final StabilitySummary stability;
  private final List<String> warnings;

  public ModelReport(
      Model model,
      Optional<Comparison> comparison,
      StabilitySummary stability,
      List<String> warnings) {
    this.model = model;
    this.comparison = comparison;
    this.stability = stability;
    this.warnings = warnings;
  }

  public void save(Path file) {
    HtmlPage page = new HtmlPage("A " + model.variant().id() + " material");
    List<LabFile> files =
        comparison.map(Comparison::data).orElse(null) instanceof LabData lab
            ? lab.files()
            : List.of();
    Stream.concat(
            files.stream()
                .flatMap(
                    read -> read.warnings().stream().map(warning -> withoutFolders(warning, read))),
            warnings.stream())
        .forEach(page::warning);
    page.heading("Data, fit and predictions");
    if (model.symmetry() == Symmetry.ISOTROPIC) {
      page.paragraph(
              "The training region is shaded. A dashed line is a classical law with up to three"
                  + " terms, fitted to the same data by least squares. A cross marks where the"
                  + " model loses Drucker stability.")
          .figure(
              new FitFigure(
                      comparison
                          .map(Comparison::materials)
                          .orElse(Map.of(model.variant().id(), model)),
                      comparison.map(Comparison::data),
                      stability.paths())
                  .build());
    } else {
      comparison.ifPresent(
          given ->
              page.paragraph(
                      "Each test has the model's error when it is fitted, and when it is left out."
                          + " A dashed line is a classical law, fitted to the same data by least"
                          + " squares.")
                  .figure(AnisotropicFigures.tests(model, given)));
      page.paragraph(
              "The polar plots show the secant modulus in uniaxial tension along each direction of"
                  + " three planes. The angle runs from a plane's first axis towards its second.")
          .figure(AnisotropicFigures.stiffness(model, stability.paths()));
    }
    comparison.ifPresent(given -> addErrors(given, page));
    addRecords(files, page);
    page.heading("Where it is trained, and where it is stable").table(stability.table());
    stability.findings().forEach(page::paragraph);
    List<ClassicalFit> classical = comparison.map(Comparison::classical).orElse(List.of());
    if (!classical.isEmpty()) {
      TextTable laws =
          new TextTable("law", "constants, as Abaqus defines them", "Drucker stability");
      classical.forEach(
          fit ->
              laws.row(
                  fit.law(),
                  fit.material().name().replace(",", ", "),
                  firstLosses(fit.material())));
      page.heading("The classical fits").table(laws);
    }
    TextTable training = new TextTable("entry", "value");
    model.training().forEach((key, value) -> training.row(key, value.toString()));
    model.scores().forEach((key, value) -> training.row(key, Numbers.brief(value, 3)));
    page.heading("How it was made").table(training).save(file);
  }

  /** A report travels with its model, so it names files alone. */
  private static String withoutFolders(String note, LabFile file) {
    return note.replace(file.file().toString(), String.valueOf(file.file().getFileName()));
  }

  private static void addRecords(List<LabFile> files, HtmlPage page) {
    List<LabFile> edited =
        files.stream()
            .filter(file -> file.curves().stream().anyMatch(curve -> curve.raw().edited()))
            .toList();
    if (!edited.isEmpty()) {
      page.heading("Rows that were dropped or shifted")
          .figure(
              RecordFigure.of(edited.stream().flatMap(file -> file.curves().stream()).toList()));
      edited.forEach(
          file ->
              file.notes().stream()
                  .filter(note -> !file.warnings().contains(note))
                  .forEach(note -> page.paragraph(withoutFolders(note, file))));
    }
  }

  private static void addErrors(Comparison comparison, HtmlPage page) {
    page.table(comparison.errors());
    comparison
        .replicates()
        .ifPresent(
            table ->
                page.paragraph(
                        "The scatter is the replicates' error against their own mean. No model can"
                            + " be much closer to them.")
                    .table(table));
    comparison
        .leftOut()
        .ifPresent(
            table ->
                page.paragraph(
                        "Below, each fit is made again without one test, and scored on that test.")
                    .table(table));
    comparison.advice().forEach(page::paragraph);
  }

  private static String firstLosses(Material law) {
    String losses =
        Stability.paths(law).stream()
            .filter(path -> path.drucker().isPresent() && path.load().freeAxes() > 0)
            .map(path -> path.name() + " at " + Numbers.brief(path.drucker().getAsDouble(), 3))
            .collect(Collectors.joining(", "));
    return losses.isEmpty()
        ? law.symmetry() == Symmetry.ISOTROPIC ? "holds from 0.1 to 10" : "holds from 0.5 to 2"
        : "lost in " + losses;
  }
}
