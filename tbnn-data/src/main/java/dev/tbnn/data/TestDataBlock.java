package dev.tbnn.data;

import dev.tbnn.api.BadInputException;
import dev.tbnn.api.io.InputFiles;
import dev.tbnn.api.io.Numbers;
import dev.tbnn.api.io.Sha256;
import dev.tbnn.api.io.TextSource;
import dev.tbnn.training.Curve;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One {@code *... Test Data} block of an Abaqus input file: the stress comes first. The same
 * keywords hold other quantities under other material options, so a block counts only under
 * *HYPERELASTIC, under *HYPERFOAM, or alone.
 */
final class TestDataBlock implements Table {
  private static final int MAX_BYTES = 16 << 20;
  private static final Pattern KEYWORD =
      Pattern.compile(
          "\\*\\s*(uniaxial|biaxial|planar|volumetric|simple\\s*shear)\\s*test\\s*data\\s*(,.*)?",
          Pattern.CASE_INSENSITIVE);

  /** Keywords that own no test data, and may stand between a block and its parent. */
  private static final String NEUTRAL =
      "DENSITY|EXPANSION|DAMPING|CONDUCTIVITY|SPECIFICHEAT|INCLUDE|HEADING|PREPRINT|.*TESTDATA";

  private static final String ELASTIC_PARENTS = "|MATERIAL|HYPERELASTIC|HYPERFOAM";
  private static final Pattern POISSON = Pattern.compile("(?i),\\s*poisson\\s*=([^,]*)");

  /**
   * A block's line and that of the keyword that it belongs to, from 1. Without a parent, that is 0.
   */
  private record Block(Curve.Mode mode, int line, int parentLine) {}

  private final Path file;
  private final List<String> lines;
  private final String sha256;
  private final Curve.Mode mode;
  private int line;
  private boolean foam;
  private boolean hasLateralStrains;
  private OptionalDouble poisson = OptionalDouble.empty();

  private TestDataBlock(Path file, List<String> lines, String sha256, Curve.Mode mode) {
    this.file = file;
    this.lines = lines;
    this.sha256 = sha256;
    this.mode = mode;
  }

  /** The block for a kind of test; empty if the file has no such keywords at all. */
  static Optional<Table> open(Path file, Curve.Mode mode) {
    try {
      if (!Files.isRegularFile(file) || Files.size(file) > MAX_BYTES || InputFiles.isZip(file)) {
        return Optional.empty();
      }
      byte[] bytes = InputFiles.read(file, MAX_BYTES);
      List<String> lines =
          new BufferedReader(TextSource.decode(new ByteArrayInputStream(bytes), file))
              .lines()
              .map(String::strip)
              .toList();
      return new TestDataBlock(file, lines, Sha256.of(bytes), mode).find();
    } catch (IOException e) {
      throw BadInputException.of(file, e);
    }
  }

  private Optional<Table> find() {
    List<Block> all = blocks();
    if (all.isEmpty()) {
      return Optional.empty();
    }
    List<Block> elastic =
        all.stream().filter(block -> keyword(block.parentLine).matches(ELASTIC_PARENTS)).toList();
    List<Block> wanted = elastic.stream().filter(block -> block.mode == mode).toList();
    if (wanted.size() > 1) {
      line = wanted.get(1).line;
      throw error("this is the second " + mode.id() + " block. Put each in a file of its own");
    } else if (wanted.isEmpty()) {
      throw absence(all, elastic);
    }
    start(wanted.get(0));
    return Optional.of(this);
  }

  private List<Block> blocks() {
    List<Block> blocks = new ArrayList<>();
    int parentLine = 0;
    for (int at = 1; at <= lines.size(); at++) {
      Matcher match = KEYWORD.matcher(lines.get(at - 1));
      if (match.matches()) {
        String word =
            match.group(1).toUpperCase(Locale.ROOT).replaceAll("^SIMPLE.*", "SIMPLE_SHEAR");
        blocks.add(
            new Block(
                word.equals("BIAXIAL") ? Curve.Mode.EQUIBIAXIAL : Curve.Mode.valueOf(word),
                at,
                parentLine));
      } else if (!keyword(at).matches("|" + NEUTRAL)) {
        parentLine = at;
      }
    }
    return blocks;
  }

  /** The keyword on a line, in capitals and without spaces; or an empty text. */
  private String keyword(int at) {
    String text = at == 0 ? "" : lines.get(at - 1);
    return text.startsWith("*") && !text.startsWith("**")
        ? text.substring(1).split(",", -1)[0].replaceAll("\\s", "").toUpperCase(Locale.ROOT)
        : "";
  }

  private BadInputException absence(List<Block> all, List<Block> elastic) {
    Optional<Block> foreign =
        all.stream().filter(block -> block.mode == mode || elastic.isEmpty()).findFirst();
    line = foreign.orElse(all.get(all.size() - 1)).line;
    return error(
        foreign
            .map(
                block ->
                    "this block belongs to "
                        + lines.get(block.parentLine - 1).split(",", -1)[0].toUpperCase(Locale.ROOT)
                        + " on line "
                        + block.parentLine
                        + ", so it is no hyperelastic curve. Only those under *HYPERELASTIC or"
                        + " *HYPERFOAM are read")
            .orElseGet(
                () ->
                    "there is no "
                        + mode.id()
                        + " block. Pass the file with "
                        + elastic.stream()
                            .map(other -> "`Mode." + other.mode + "`")
                            .distinct()
                            .collect(Collectors.joining(" or "))));
  }

  /** As in Abaqus, POISSON comes before lateral strains, and a foam with neither has none. */
  private void start(Block block) {
    foam = keyword(block.parentLine).equals("HYPERFOAM");
    line = block.parentLine;
    OptionalDouble stated = statedPoisson();
    line = block.line;
    if (lines.get(line - 1).matches("(?i).*,\\s*(input|direction).*")) {
      throw error(
          "INPUT and DIRECTION are not supported. Put the numbers of an isotropic test under the"
              + " keyword");
    }
    for (Optional<List<String>> row = nextRow(); row.isPresent(); row = nextRow()) {
      hasLateralStrains |= mode.isStretch() && stated.isEmpty() && Table.filled(row.get()) == 3;
    }
    line = block.line;
    boolean byDefault = foam && mode.isStretch() && stated.isEmpty() && !hasLateralStrains;
    poisson =
        byDefault ? OptionalDouble.of(0) : stated.stream().filter(ratio -> ratio < 0.5).findFirst();
  }

  /**
   * From the keyword on the present line, which goes on for as long as its lines end in a comma.
   */
  private OptionalDouble statedPoisson() {
    StringBuilder card = new StringBuilder();
    for (int at = line;
        at > 0 && at <= lines.size() && (at == line || card.charAt(card.length() - 1) == ',');
        at++) {
      card.append(lines.get(at - 1));
    }
    Matcher match = POISSON.matcher(card);
    if (!match.find()) {
      return OptionalDouble.empty();
    }
    double ratio = new NumberCells(this).read(match.group(1).strip(), "POISSON");
    if (ratio < 0 || ratio > 0.5) {
      throw error(
          "POISSON is "
              + Numbers.brief(ratio)
              + ", but must be 0 to 0.5. For an auxetic foam, give lateral strains instead");
    }
    return OptionalDouble.of(ratio);
  }

  @Override
  public OptionalDouble poisson() {
    return poisson;
  }

  @Override
  public List<String> header() {
    return mode == Curve.Mode.VOLUMETRIC
        ? List.of("pressure", "volume ratio")
        : List.of("nominal stress", "nominal strain [-]", "lateral stretch")
            .subList(0, hasLateralStrains ? 3 : 2);
  }

  @Override
  public boolean hasDecimalCommas() {
    return false;
  }

  @Override
  public Optional<List<String>> nextRow() {
    while (line < lines.size() && !lines.get(line).matches("\\*(?!\\*).*")) {
      String text = lines.get(line++);
      if (!text.isEmpty() && !text.startsWith("**")) {
        return Optional.of(Stream.of(text.split(",", -1)).map(String::strip).toList());
      }
    }
    return Optional.empty();
  }

  /**
   * A third number is the lateral strain, which lies between −1 and 1. In simple shear it is a
   * foam's transverse stress, which is not used.
   */
  @Override
  public List<String> aligned(List<String> cells) {
    int filled = Table.filled(cells);
    double third =
        filled == 3
            ? new NumberCells(this).read(cells.get(2), "the third number")
            : foam ? 0 : Double.NaN;
    if (cells.size() < 2
        || filled > 3
        || (Math.abs(third) >= 1 && !(foam && mode == Curve.Mode.SIMPLE_SHEAR))) {
      throw error("a line of test data holds the stress, a comma and the strain");
    }
    return List.of(cells.get(0), cells.get(1), Double.toString(1 + third));
  }

  @Override
  public long line() {
    return line;
  }

  @Override
  public String place(long at) {
    return file + ", line " + at;
  }

  @Override
  public String sha256() {
    return sha256;
  }

  @Override
  public void close() {}
}
