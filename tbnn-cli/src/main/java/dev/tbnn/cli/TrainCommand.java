package dev.tbnn.cli;

import dev.tbnn.model.internal.store.ModelWriter;
import dev.tbnn.training.Trainer;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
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

  @picocli.CommandLine.Spec private picocli.CommandLine.Model.CommandSpec spec;

  @Mixin private DataOptions dataOptions;

  @Option(names = "--out", paramLabel = "DIR", required = true, description = "Where to write.")
  private Path out;

  @Option(names = "--force", description = "Replace a model that is there.")
  private boolean force;

  @Mixin private TrainingOptions options;

  TrainCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    Trainer trainer = options.trainer().withNote("command", command());
    new ModelWriter(out).requireWritable(force);
    Training.run(trainer, dataOptions.read(terminal), terminal).save(out, force);
    terminal.note("Wrote " + out + ".");
    return Main.DONE;
  }

  /** Without folders, --out and --force, so that the same training gives the same file anywhere. */
  private String command() {
    StringBuilder command = new StringBuilder("tbnn train");
    for (picocli.CommandLine.Model.OptionSpec option :
        new LinkedHashSet<>(spec.commandLine().getParseResult().matchedOptions())) {
      if (!List.of("--out", "--force").contains(option.longestName())) {
        for (String value : option.originalStringValues()) {
          command
              .append(' ')
              .append(option.longestName())
              .append(' ')
              .append(option.paramLabel().equals("FILE") ? Path.of(value).getFileName() : value);
        }
      }
    }
    return command.toString();
  }
}
