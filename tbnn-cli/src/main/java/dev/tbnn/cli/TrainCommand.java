package dev.tbnn.cli;

import dev.tbnn.cli.read.TensorData;
import dev.tbnn.model.Model;
import dev.tbnn.model.Variant;
import dev.tbnn.model.internal.store.ModelWriter;
import dev.tbnn.training.Trainer;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "train",
    description = "Fit a network to stress data, and write a model directory.",
    footer = {"", "Example: tbnn train --data gent.csv --variant convex-pot --out my-model"})
final class TrainCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Mixin private DataOptions dataOptions;

  @Option(names = "--out", paramLabel = "DIR", required = true, description = "Where to write.")
  private Path out;

  @Option(
      names = "--variant",
      paramLabel = "V",
      description =
          "rivlin-pot (default), convex-pot, crisc-pot, rivlin-coeff, mono-coeff, crisc-coeff,"
              + " orthnorm-coeff, orth-coeff, stv-coeff or stv-e-coeff.")
  private Variant variant = Variant.RIVLIN_POT;

  @Option(names = "--width", paramLabel = "N", description = "Neurons in a layer (default: 30).")
  private int width = 30;

  @Option(names = "--depth", paramLabel = "N", description = "Hidden layers (default: 3).")
  private int depth = 3;

  @Option(
      names = "--iterations",
      paramLabel = "N",
      description = "The most iterations (default: " + Trainer.DEFAULT_ITERATIONS + ").")
  private int iterations = Trainer.DEFAULT_ITERATIONS;

  @Option(names = "--seed", paramLabel = "N", description = "The random seed (default: 0).")
  private long seed;

  @Option(names = "--force", description = "Replace a model that is there.")
  private boolean force;

  TrainCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    Trainer trainer =
        Trainer.of(variant).withSize(width, depth).withIterations(iterations).withSeed(seed);
    new ModelWriter(out).requireWritable(force);
    TensorData data = dataOptions.read(terminal);
    Model model = Training.run(trainer.withNote("command", command(data)), data, terminal);
    model.save(out, force);
    terminal.note("Wrote " + out + ".");
    return Main.DONE;
  }

  /** Without folders and --out, so that the same training gives the same file anywhere. */
  private String command(TensorData data) {
    return String.format(
        Locale.ROOT,
        "tbnn train --data %s --variant %s --width %d --depth %d --iterations %d --seed %d",
        data.file().getFileName(),
        variant.id(),
        width,
        depth,
        iterations,
        seed);
  }
}
