package dev.tbnn.training;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.tbnn.api.Deformation;
import dev.tbnn.api.Material;
import dev.tbnn.api.Materials;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** The reference files beside the checkout. */
public final class Shared {
  private Shared() {}

  /** A shared file. Where it is absent the test is skipped, but in CI it fails. */
  public static Path file(String name) {
    Path file = Path.of(System.getProperty("tbnn.root"), "..", "shared", name);
    assumeTrue(Files.exists(file) || System.getenv("CI") != null, "../shared is absent");
    return file;
  }

  /** The rows of a table of numbers, without its header. */
  public static List<double[]> rows(String name) {
    try {
      return Files.readAllLines(file(name)).stream()
          .skip(1)
          .map(line -> Stream.of(line.split(",")).mapToDouble(Double::parseDouble).toArray())
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** One of the paper's training sets, such as {@code gent-train}. */
  public static List<DataPoint> paperSet(String name) {
    return rows("reference/paper-sets/" + name + ".csv").stream()
        .map(row -> new DataPoint(Arrays.copyOf(row, 6), Arrays.copyOfRange(row, 6, 12)))
        .toList();
  }

  /** A law's stresses at the 10,000 test points. */
  public static List<DataPoint> testSet(String law) {
    Material material = Materials.load(law);
    return rows("reference/paper-sets/test-points.csv").stream()
        .map(
            c ->
                new DataPoint(
                    c, material.evaluate(Deformation.ofRightCauchyGreen(c)).secondPiolaStress()))
        .toList();
  }
}
