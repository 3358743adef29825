package dev.tbnn.fe.deck;

import dev.tbnn.api.BadInputException;
import dev.tbnn.api.Symmetry;
import dev.tbnn.api.io.OutputFiles;
import dev.tbnn.fe.ElementResult;
import dev.tbnn.fe.Orientation;
import dev.tbnn.fe.Solver;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The results folder. After every increment it is whole, so a solve that stops loses nothing. */
final class ResultFiles {
  private final Deck deck;
  private final Path directory;
  private final VtuFile grid;
  private final List<String> series = new ArrayList<>();

  ResultFiles(Deck deck, Path directory) {
    this.deck = deck;
    this.directory = directory;
    grid =
        new VtuFile(
            deck.mesh,
            deck.nodeIds,
            deck.materials.stream().anyMatch(material -> material.symmetry() != Symmetry.ISOTROPIC)
                || deck.mesh.elements().stream()
                    .anyMatch(element -> !element.orientation().equals(Orientation.GLOBAL)));
  }

  void add(double time, Solver solver, Step step, List<ElementResult> results) {
    String name = name(series.size());
    double[] displacements = solver.displacements();
    OutputFiles.write(directory.resolve(name), grid.with(displacements, results));
    series.add("<DataSet timestep=\"" + time + "\" file=\"" + name + "\"/>\n");
    OutputFiles.writeText(
        directory.resolve("results.pvd"),
        out ->
            out.accept(
                "<?xml version=\"1.0\"?>\n"
                    + "<VTKFile type=\"Collection\" version=\"0.1\"><Collection>\n"
                    + String.join("", series)
                    + "</Collection></VTKFile>\n"));
    table("displacements.csv", "node,u1,u2,u3", displacements, node -> true);
    table(
        "reactions.csv",
        "node,rf1,rf2,rf3",
        solver.reactions(),
        node ->
            IntStream.range(3 * node, 3 * node + 3).anyMatch(step.displacements()::containsKey));
    removeLaterFiles();
  }

  int count() {
    return series.size();
  }

  /** The next increment follows the first so many. */
  void rewind(int count) {
    series.subList(count, series.size()).clear();
  }

  /** Those of an earlier solve, or of an abandoned attempt. */
  private void removeLaterFiles() {
    try {
      int stale = series.size();
      while (Files.deleteIfExists(directory.resolve(name(stale)))) {
        stale++;
      }
    } catch (IOException e) {
      throw BadInputException.of(directory, e);
    }
  }

  private static String name(int increment) {
    return String.format(Locale.ROOT, "increment-%04d.vtu", increment);
  }

  private void table(String name, String header, double[] values, IntPredicate listed) {
    OutputFiles.writeText(
        directory.resolve(name),
        out -> {
          out.accept(header + "\n");
          IntStream.range(0, deck.nodeIds.size())
              .filter(listed)
              .boxed()
              .sorted(Comparator.comparing(deck.nodeIds::get))
              .forEach(
                  n ->
                      out.accept(
                          deck.nodeIds.get(n)
                              + ","
                              + values[3 * n]
                              + ","
                              + values[3 * n + 1]
                              + ","
                              + values[3 * n + 2]
                              + "\n"));
        });
  }
}
