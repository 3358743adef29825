package dev.tbnn.cli;

import dev.tbnn.api.BadInputException;
import dev.tbnn.data.Measure;
import dev.tbnn.data.ReadOptions;
import dev.tbnn.data.StressUnit;
import dev.tbnn.data.Zero;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import picocli.CommandLine.Option;

/** The options that say what a data file's header does not. */
final class ReadingOptions {

  @Option(
      names = "--x",
      paramLabel = "MEASURE",
      description =
          "Where the header does not say: stretch, strain, percent, true-strain, true-percent,"
              + " displacement or height. This and the next options may name a test or a file, as"
              + " in --x planar=strain or --length b.csv=25. One that names a file overrules its"
              + " header.")
  private List<String> x = List.of();

  @Option(names = "--y", paramLabel = "MEASURE", description = "nominal, true or force.")
  private List<String> y = List.of();

  @Option(
      names = "--x-column",
      paramLabel = "C",
      description =
          "The deformation's heading, or its number from 1. Twice for --biaxial, and again for each"
              + " replicate.")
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
      description =
          "The gauge length, for displacements. Repeat it for each axis, or each replicate.")
  private List<String> length = List.of();

  @Option(names = "--area", paramLabel = "MM2", description = "The undeformed section, for forces.")
  private List<String> area = List.of();

  @Option(
      names = "--sheet",
      paramLabel = "NAME",
      description = "The sheet of a workbook. Several are replicates.")
  private List<String> sheet = List.of();

  @Option(
      names = "--header-row",
      paramLabel = "N",
      description = "The header's line, if it is not found.")
  private List<String> headerRow = List.of();

  @Option(
      names = "--zero",
      paramLabel = "WHERE",
      description =
          "Where strain and stress are zero: contact, where the specimen starts to bear load;"
              + " first, at the first row; or none, as the file has it.")
  private List<String> zero = List.of();

  @Option(
      names = "--cycle",
      paramLabel = "N|last",
      description = "The loading to keep (default: 1).")
  private List<String> cycle = List.of();

  @Option(names = "--axes", paramLabel = "IJ", description = TestAxes.AXES)
  private List<String> testAxes = List.of();

  @Option(names = "--angle", paramLabel = "DEGREES", description = TestAxes.ANGLE)
  private List<String> angle = List.of();

  /** The options for one of the files of tensor data. */
  ReadOptions forTensors(DataFile file, List<DataFile> all) {
    if (Stream.of(x, y, xColumns, yColumns, length, area, zero, cycle, testAxes, angle)
        .anyMatch(values -> !values.isEmpty())) {
      throw new BadInputException(
          "--x, --y, their columns, --length, --area, --zero, --cycle, --axes and --angle are for"
              + " lab curves, not for --data.");
    }
    return of(file, all);
  }

  /** The options for one of the files. */
  ReadOptions of(DataFile file, List<DataFile> all) {
    ReadOptions options = ReadOptions.NONE;
    for (boolean named : new boolean[] {true, false}) {
      for (Map.Entry<String, List<String>> option :
          Map.of("--x", x, "--y", y, "--unit", unit).entrySet()) {
        Values values = new Values(option.getKey(), option.getValue(), file, all);
        options =
            values.nameTheFile() == named
                ? withMeasure(options, option.getKey(), values.one())
                : options;
      }
      options = named ? options.overrulingHeader() : options;
    }
    int axes = file.test().equals("biaxial") ? 2 : 1;
    options =
        options
            .withXColumn(
                new Values("--x-column", xColumns, file, all).shared().toArray(String[]::new))
            .withYColumn(
                new Values("--y-column", yColumns, file, all).shared().toArray(String[]::new))
            .withSheet(new Values("--sheet", sheet, file, all).inTurn(1).toArray(String[]::new))
            .withLength(sizes(new Values("--length", length, file, all), axes))
            .withArea(sizes(new Values("--area", area, file, all), axes));
    options =
        new Values("--header-row", headerRow, file, all)
            .one()
            .map(text -> whole("--header-row", text, ""))
            .map(options::withHeaderRow)
            .orElse(options);
    options =
        new Values("--zero", zero, file, all)
            .one()
            .map(ReadingOptions::zero)
            .map(options::withZero)
            .orElse(options);
    options =
        new Values("--cycle", cycle, file, all)
            .one()
            .map(
                text ->
                    text.equalsIgnoreCase("last")
                        ? ReadOptions.LAST_CYCLE
                        : whole("--cycle", text, ", or last"))
            .map(options::withCycle)
            .orElse(options);
    options =
        options.withAxes(
            TestAxes.of(
                new Values("--axes", testAxes, file, all).one(),
                new Values("--angle", angle, file, all).one()));
    return file.test().equals("compression") ? options.withCompression() : options;
  }

  private static ReadOptions withMeasure(
      ReadOptions options, String option, Optional<String> value) {
    return value
        .map(
            text ->
                switch (option) {
                  case "--x" -> options.withX(measure(text, true));
                  case "--y" -> options.withY(measure(text, false));
                  default ->
                      options.withUnit(
                          StressUnit.named(
                              text, option, cause -> new BadInputException(cause + ".")));
                })
        .orElse(options);
  }

  private static int whole(String option, String text, String alternative) {
    if (!text.matches("[1-9]\\d{0,8}")) {
      throw new BadInputException(
          option + " is " + text + ", but must be a number from 1" + alternative + ".");
    }
    return Integer.parseInt(text);
  }

  private static Zero zero(String text) {
    return Stream.of(Zero.values())
        .filter(where -> where.name().equalsIgnoreCase(text))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    "--zero is " + text + ", which is none of contact, first, none."));
  }

  private static double[] sizes(Values values, int axes) {
    return values.inTurn(axes).stream()
        .mapToDouble(
            text -> {
              if (!text.matches("\\d*\\.?\\d+([eE][-+]?\\d)?") || Double.parseDouble(text) == 0) {
                throw new BadInputException(
                    values.option()
                        + " is "
                        + text
                        + ", but must be a positive number, with a point as its decimal mark.");
              }
              return Double.parseDouble(text);
            })
        .toArray();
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
                            + " true-percent, displacement, height."
                        : "--y is " + text + ", which is none of nominal, true, force."));
  }
}
