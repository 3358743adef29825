package dev.tbnn.fe.deck;

import dev.tbnn.api.Material;
import dev.tbnn.fe.Mesh;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** An input deck that has been read and checked. */
public final class Deck {
  final Mesh mesh;
  final List<Integer> nodeIds;
  final List<Material> materials;
  final List<Step> steps;
  private final List<String> notices;

  Deck(
      Mesh mesh,
      List<Integer> nodeIds,
      List<Material> materials,
      List<Step> steps,
      List<String> notices) {
    this.mesh = mesh;
    this.nodeIds = nodeIds;
    this.materials = materials;
    this.steps = steps;
    this.notices = List.copyOf(notices);
  }

  /**
   * Reads a deck.
   *
   * @param replacements materials to use for the deck's, by their names in any letter case. An
   *     empty name stands for the only one.
   * @throws dev.tbnn.api.BadInputException with the line, if the deck is damaged or needs what is
   *     not supported
   */
  public static Deck read(Path file, Map<String, Material> replacements) {
    return new DeckReader(file, replacements).read();
  }

  /** What was passed over or assumed. */
  public List<String> notices() {
    return notices;
  }

  /**
   * Runs every step, and writes the results of each converged increment.
   *
   * @param log takes the lines of the Newton log
   * @return why the solve stopped early, if it did
   */
  public Optional<String> solve(Path directory, int threads, Consumer<String> log) {
    return new Analysis(this, new ResultFiles(this, directory), threads, log).run();
  }
}
