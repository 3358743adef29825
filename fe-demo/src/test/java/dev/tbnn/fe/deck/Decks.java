package dev.tbnn.fe.deck;

import dev.tbnn.api.Material;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Solves decks that a test has written. */
final class Decks {
  static final Path RESOURCES =
      Path.of(System.getProperty("tbnn.root"), "fe-demo/src/test/resources/decks");

  /** What a solve gave. The log starts with the notices. */
  record Solved(
      Optional<String> failure,
      String log,
      Map<Integer, double[]> displacements,
      Map<Integer, double[]> reactions) {
    double[] all() {
      return displacements.values().stream().flatMapToDouble(Arrays::stream).toArray();
    }
  }

  private Decks() {}

  static String text(String name) throws IOException {
    return Files.readString(RESOURCES.resolve(name + ".inp"));
  }

  static Solved solve(Path folder, String text, Map<String, Material> replacements)
      throws IOException {
    return solve(folder, Files.writeString(folder.resolve("job.inp"), text), replacements);
  }

  static Solved solve(Path folder, Path file, Map<String, Material> replacements)
      throws IOException {
    Deck deck = Deck.read(file, replacements);
    List<String> log = new ArrayList<>(deck.notices());
    Optional<String> failure = deck.solve(folder, 1, log::add);
    return new Solved(
        failure,
        String.join("\n", log),
        table(folder.resolve("displacements.csv")),
        table(folder.resolve("reactions.csv")));
  }

  private static Map<Integer, double[]> table(Path file) throws IOException {
    Map<Integer, double[]> rows = new TreeMap<>();
    Files.readAllLines(file).stream()
        .skip(1)
        .map(line -> line.split(","))
        .forEach(
            cells ->
                rows.put(
                    Integer.valueOf(cells[0]),
                    Stream.of(cells).skip(1).mapToDouble(Double::parseDouble).toArray()));
    return rows;
  }
}
