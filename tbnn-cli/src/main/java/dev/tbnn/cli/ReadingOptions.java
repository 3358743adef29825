package dev.tbnn.cli;

import dev.tbnn.api.BadInputException;
import dev.tbnn.data.Measure;
import dev.tbnn.data.ReadOptions;
import dev.tbnn.data.StressUnit;
import dev.tbnn.data.TensorData;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import picocli.CommandLine.Option;

/** The options that say what a data file's header does not. */
final class ReadingOptions {
  private static final Pattern FOR_ONE_TEST =
      Pattern.compile(
          "(uniaxial|compression|equibiaxial|planar|biaxial|simple-shear|volumetric)=(.*)");

  @Option(
      names = "--x",
      paramLabel = "MEASURE",
      description =
          "Where the header does not say: stretch, strain, percent, true-strain, true-percent or"
              + " displacement. This and the next options may name one test, as in --x"
              + " planar=strain, and be repeated.")
  private List<String> x = List.of();

  @Option(names = "--y", paramLabel = "MEASURE", description = "nominal, true or force.")
  private List<String> y = List.of();

  @Option(
      names = "--x-column",
      paramLabel = "C",
      description = "The deformation's heading, or its number from 1. Twice for --biaxial.")
  private List<String> xColumns = List.of();

  @Option(names = "--y-column", paramLabel = "C", description = "The same for the stress.")
  private List<String> yColumns = List.of();

  @Option(
      names = "--unit",
      paramLabel = "U",
      description = "The unit of stresses that name none: Pa, kPa, MPa, GPa, bar, psi or ksi.")
  private List<String> unit = List.of();

  @Option(
      names = "--length",
      paramLabel = "MM",
      description = "The gauge length, for displacements.")
  private List<String> length = List.of();

  @Option(names = "--area", paramLabel = "MM2", description = "The undeformed section, for forces.")
  private List<String> area = List.of();

  @Option(names = "--sheet", paramLabel = "NAME", description = "The sheet of a workbook.")
  private List<String> sheet = List.of();

  TensorData tensors(Path file) {
    if (Stream.of(x, y, xColumns, yColumns, length, area).anyMatch(values -> !values.isEmpty())) {
      throw new BadInputException(
          "--x, --y, their columns, --length and --area are for lab curves, not for --data.");
    }
    return TensorData.read(file, one("--sheet", sheet, "").orElse("")).assuming(unit(""));
  }

  ReadOptions hints(String test, OptionalDouble poisson) {
    ReadOptions options =
        ReadOptions.NONE
            .withXColumn(forTest(xColumns, test).toArray(String[]::new))
            .withYColumn(forTest(yColumns, test).toArray(String[]::new))
            .withSheet(one("--sheet", sheet, test).orElse(""));
    options =
        one("--x", x, test).map(text -> measure(text, true)).map(options::withX).orElse(options);
    options =
        one("--y", y, test).map(text -> measure(text, false)).map(options::withY).orElse(options);
    options = unit(test).map(options::withUnit).orElse(options);
    options =
        size("--length", length, test).stream()
            .mapToObj(options::withLength)
            .findFirst()
            .orElse(options);
    options =
        size("--area", area, test).stream().mapToObj(options::withArea).findFirst().orElse(options);
    options = poisson.isPresent() ? options.withPoisson(poisson.getAsDouble()) : options;
    return test.equals("compression") ? options.withCompression() : options;
  }

  private Optional<StressUnit> unit(String test) {
    return one("--unit", unit, test)
        .map(text -> StressUnit.named(text, "--unit", cause -> new BadInputException(cause + ".")));
  }

  /** The values that name this test, or else those that name none. */
  private static List<String> forTest(List<String> values, String test) {
    List<String> own =
        values.stream()
            .map(FOR_ONE_TEST::matcher)
            .filter(match -> match.matches() && match.group(1).equals(test))
            .map(match -> match.group(2))
            .toList();
    return own.isEmpty()
        ? values.stream().filter(FOR_ONE_TEST.asMatchPredicate().negate()).toList()
        : own;
  }

  private static Optional<String> one(String option, List<String> values, String test) {
    if (forTest(values, test).size() > 1) {
      throw new BadInputException(
          option
              + " is given twice. Say which test each is for, as in "
              + option
              + " planar="
              + values.get(1)
              + ".");
    }
    return forTest(values, test).stream().findFirst();
  }

  private static OptionalDouble size(String option, List<String> values, String test) {
    return one(option, values, test).stream()
        .mapToDouble(
            text -> {
              if (!text.matches("\\d*\\.?\\d+([eE][-+]?\\d)?") || Double.parseDouble(text) == 0) {
                throw new BadInputException(
                    option
                        + " is "
                        + text
                        + ", but must be a positive number, with a point as its decimal mark.");
              }
              return Double.parseDouble(text);
            })
        .findFirst();
  }

  private static Measure measure(String text, boolean deformation) {
    String name =
        text.toUpperCase(Locale.ROOT)
            .replace('-', '_')
            .replace("ENGINEERING", "NOMINAL")
            .replace("NOMINAL_STRAIN", "STRAIN")
            .replaceAll("^STRESS$", "NOMINAL")
            .replace("_STRESS", "");
    return Stream.of(Measure.values())
        .filter(measure -> measure.isDeformation() == deformation && measure.name().equals(name))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    deformation
                        ? "--x is "
                            + text
                            + ", which is none of stretch, strain, percent, true-strain,"
                            + " true-percent, displacement."
                        : "--y is " + text + ", which is none of nominal, true, force."));
  }
}
