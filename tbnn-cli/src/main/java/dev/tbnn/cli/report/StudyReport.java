package dev.tbnn.cli.report;

import dev.tbnn.api.io.Numbers;
import dev.tbnn.api.io.OutputFiles;
import dev.tbnn.cli.write.CsvLine;
import dev.tbnn.cli.write.HtmlPage;
import dev.tbnn.cli.write.TextTable;
import dev.tbnn.training.study.Case;
import dev.tbnn.training.study.Group;
import dev.tbnn.training.study.Outcome;
import dev.tbnn.training.study.PolynomialFit;
import dev.tbnn.training.study.Trial;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** A study's tables and its page. */
public final class StudyReport {
  private final List<Outcome> outcomes;
  private final List<Group> groups;

  public StudyReport(List<Outcome> outcomes) {
    this.outcomes = outcomes;
    groups = Group.of(outcomes);
  }

  /** One row for each data set, variant and calibration. */
  public void summary(Consumer<CharSequence> out) {
    CsvLine line = new CsvLine(out);
    line.names(
            List.of(
                "variant",
                "law",
                "noise",
                "loss",
                "runs",
                "rmse",
                "deviatoric_rmse",
                "least_rmse",
                "greatest_rmse"))
        .end();
    for (Group group : groups) {
      start(line, group.typical().trial()).number(group.outcomes().size()).number(group.rmse(0.5));
      line.number(group.medianDeviatoricRmse()).number(group.rmse(0)).number(group.rmse(1)).end();
    }
  }

  /** Writes the CSV files, the box plot and report.html. */
  public void save(Path directory, String description) {
    OutputFiles.writeText(directory.resolve("summary.csv"), this::summary);
    OutputFiles.writeText(directory.resolve("runs.csv"), this::runs);
    StudyFigures figures = new StudyFigures(groups);
    figures.boxes().save(directory.resolve("box-plot.png"));
    HtmlPage page = new HtmlPage("Tensor basis neural networks compared").paragraph(description);
    page.heading("Test error")
        .paragraph(
            "The table gives the median rmse. A box holds the middle half of the runs, and its"
                + " whiskers reach the extremes.");
    page.table(medians()).figure(figures.boxes()).heading("Data").figure(figures.samples());
    if (groups.stream().anyMatch(group -> group.data().noise() > 0)) {
      page.figure(figures.noise());
    }
    page.heading("Where the errors are")
        .paragraph(
            "From here on, each variant is shown by the median run of its better calibration.");
    page.figure(figures.worst()).figure(figures.spread());
    addPolynomials(page, directory);
    if (groups.get(0).data().law().isPresent()) {
      page.heading("Along the paper's paths")
          .paragraph(
              "Where eigenvalues repeat, the law's coefficients come from the reduced system. They"
                  + " then differ from the learned ones, even where the stresses agree.");
      page.figure(figures.path(0)).figure(figures.path(1));
    }
    page.paragraph("The method is that of Fuhg, Bouklas and Jones, arXiv 2308.11080.")
        .save(directory.resolve("report.html"));
  }

  private void addPolynomials(HtmlPage page, Path directory) {
    page.heading("How hard each basis makes the learning")
        .paragraph(
            "Polynomials in a variant's invariants are fitted to its coefficients, and straight to"
                + " the principal stresses. The rmse difference is the second's error in the stress"
                + " less the first's: above 0, the basis helps. Its axis is cut off.");
    StringBuilder csv = new StringBuilder();
    CsvLine line = new CsvLine(csv::append);
    line.names(List.of("law", "variant", "field", "order", "coefficient_rmse", "rmse_difference"))
        .end();
    for (Case data :
        groups.stream().map(Group::data).distinct().filter(data -> data.noise() == 0).toList()) {
      List<PolynomialFit> fits =
          groups.stream()
              .map(Group::variant)
              .distinct()
              .filter(variant -> !variant.isPotential())
              .toList()
              .parallelStream()
              .flatMap(variant -> PolynomialFit.all(variant, data).stream())
              .toList();
      for (PolynomialFit fit : fits) {
        line.text(data.name())
            .name(fit.variant().id())
            .name(fit.far() ? "far" : "near")
            .number(fit.order())
            .number(fit.coefficientRmse())
            .number(fit.basisGain())
            .end();
      }
      if (fits.isEmpty()) {
        page.paragraph(
            data.title() + ": this needs a coefficient variant, and more than four points.");
      } else {
        page.figure(StudyFigures.polynomials(data.title(), fits));
      }
    }
    OutputFiles.writeText(directory.resolve("polynomials.csv"), out -> out.accept(csv));
  }

  private TextTable medians() {
    List<Case> cases = groups.stream().map(Group::data).distinct().toList();
    TextTable table =
        new TextTable(
            Stream.concat(Stream.of("variant", "fitted to"), cases.stream().map(Case::title))
                .toArray(String[]::new));
    Map<List<String>, String[]> rows = new LinkedHashMap<>();
    for (Group group : groups) {
      String[] row =
          rows.computeIfAbsent(
              List.of(group.variant().id(), group.loss().id()),
              key ->
                  Stream.concat(key.stream(), cases.stream().map(data -> ""))
                      .toArray(String[]::new));
      row[2 + cases.indexOf(group.data())] = Numbers.brief(group.rmse(0.5), 3);
    }
    rows.values().forEach(table::row);
    return table;
  }

  private void runs(Consumer<CharSequence> out) {
    CsvLine line = new CsvLine(out);
    line.names(List.of("variant", "law", "noise", "loss", "seed", "rmse", "deviatoric_rmse")).end();
    outcomes.forEach(
        run ->
            start(line, run.trial())
                .number(run.trial().repeat())
                .number(run.score().rmse())
                .number(run.score().deviatoricRmse())
                .end());
  }

  private static CsvLine start(CsvLine line, Trial trial) {
    return line.name(trial.variant().id())
        .text(trial.data().name())
        .number(trial.data().noise())
        .name(trial.loss().id());
  }
}
