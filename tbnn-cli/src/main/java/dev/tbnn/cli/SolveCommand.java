package dev.tbnn.cli;

import dev.tbnn.api.BadInputException;
import dev.tbnn.api.Material;
import dev.tbnn.api.Materials;
import dev.tbnn.fe.deck.Deck;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "solve",
    description = "Solve an Abaqus or CalculiX input deck, and write CSV and ParaView files.",
    footer = {
      "",
      "Example: tbnn solve examples/decks/plate-with-hole.inp --material models/treloar --out plate"
    })
final class SolveCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(index = "0", paramLabel = "DECK", description = "The input file.")
  private Path file;

  @Option(names = "--out", paramLabel = "DIR", required = true, description = "Where to write.")
  private Path out;

  @Option(
      names = "--material",
      paramLabel = "[NAME=]MATERIAL",
      description =
          "A model or a law in place of the deck's material, or of the one so named. Repeatable.")
  private List<String> materials = List.of();

  @Option(names = "--threads", paramLabel = "N", description = "For the assembly (default: all).")
  private int threads = Runtime.getRuntime().availableProcessors();

  SolveCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    if (threads < 1 || threads > 1024) {
      throw new BadInputException("--threads is " + threads + ", but must be 1 to 1024.");
    }
    Map<String, Material> replacements = replacements();
    replacements.values().forEach(material -> material.notices().forEach(terminal::note));
    Deck deck = Deck.read(file, replacements);
    deck.notices().forEach(terminal::note);
    Optional<String> failure = deck.solve(out, threads, terminal::note);
    terminal.note(
        failure.orElse("Wrote " + out + ". Open " + out.resolve("results.pvd") + " in ParaView."));
    return failure.isEmpty() ? ExitStatus.DONE : ExitStatus.FAILED;
  }

  private Map<String, Material> replacements() {
    Map<String, Material> replacements = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    for (String text : materials) {
      NamedMaterial given = NamedMaterial.of(text);
      if (replacements.put(given.name(), Materials.load(given.material())) != null) {
        throw new BadInputException(
            "--material is given twice for one material. Name each, as in --material RUBBER="
                + text
                + ".");
      }
    }
    return replacements;
  }
}
