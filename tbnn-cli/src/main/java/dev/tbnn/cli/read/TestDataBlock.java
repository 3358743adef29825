package dev.tbnn.cli.read;

import dev.tbnn.api.BadInputException;
import dev.tbnn.api.internal.InputFiles;
import dev.tbnn.api.internal.TextSource;
import dev.tbnn.model.internal.store.Sha256;
import dev.tbnn.training.Curve;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One {@code *... Test Data} block of an Abaqus input file: the stress comes first. */
final class TestDataBlock implements Table {
  private static final int MAX_BYTES = 16 << 20;
  private static final Pattern KEYWORD =
      Pattern.compile(
          "\\*\\s*(uniaxial|biaxial|planar|volumetric|simple\\s*shear)\\s*test\\s*data\\s*(,.*)?",
          Pattern.CASE_INSENSITIVE);

  private final Path file;
  private final List<String> lines;
  private final String sha256;
  private final Curve.Mode mode;
  private int line;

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
    Map<Curve.Mode, Integer> blocks = new EnumMap<>(Curve.Mode.class);
    for (int at = 0; at < lines.size(); at++) {
      Matcher match = KEYWORD.matcher(lines.get(at));
      if (match.matches()) {
        String word =
            match.group(1).toUpperCase(Locale.ROOT).replaceAll("^SIMPLE.*", "SIMPLE_SHEAR");
        Curve.Mode found =
            word.equals("BIAXIAL") ? Curve.Mode.EQUIBIAXIAL : Curve.Mode.valueOf(word);
        line = at + 1;
        if (blocks.put(found, line) != null && found == mode) {
          throw error("this is the second " + mode.id() + " block. Put each in a file of its own");
        }
        if (found == mode && lines.get(at).matches("(?i).*,\\s*(input|direction).*")) {
          throw error(
              "INPUT and DIRECTION are not supported. Put the numbers of an isotropic test under"
                  + " the keyword");
        }
      }
    }
    if (!blocks.isEmpty() && !blocks.containsKey(mode)) {
      throw error(
          "there is no "
              + mode.id()
              + " block. Pass the file with "
              + blocks.keySet().stream()
                  .map(other -> "--" + other.id())
                  .collect(Collectors.joining(" or ")));
    }
    line = blocks.getOrDefault(mode, 0);
    return blocks.isEmpty() ? Optional.empty() : Optional.of(this);
  }

  @Override
  public List<String> header() {
    return mode == Curve.Mode.VOLUMETRIC
        ? List.of("pressure", "volume ratio")
        : List.of("nominal stress", "nominal strain [-]");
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

  /** A third number is a foam's lateral strain, which lies between −1 and 1. */
  @Override
  public List<String> aligned(List<String> cells) {
    if (cells.size() < 2
        || Table.filled(cells) > 3
        || (Table.filled(cells) == 3 && !cells.get(2).matches("[-+]?(0?\\.\\d*|0|.*[eE]-\\d+)"))) {
      throw error("a line of test data holds the stress, a comma and the strain");
    }
    return cells;
  }

  @Override
  public String place() {
    return file + ", line " + line;
  }

  @Override
  public String sha256() {
    return sha256;
  }

  @Override
  public void close() {}
}
