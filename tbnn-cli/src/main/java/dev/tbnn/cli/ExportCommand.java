package dev.tbnn.cli;

import dev.tbnn.api.internal.OutputFiles;
import dev.tbnn.model.internal.LearnedMaterial;
import dev.tbnn.training.Dl4j;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "export",
    description = "Write a model for another code.",
    footer = {"", "Example: tbnn export models/gent/rivlin-pot --to dl4j --out rubber.zip"})
final class ExportCommand implements Callable<Integer> {
  enum Target {
    DL4J
  }

  private final Terminal terminal;

  @Mixin private MaterialArgument material;

  @Option(names = "--to", paramLabel = "CODE", required = true, description = "dl4j.")
  private Target target;

  @Option(names = "--out", paramLabel = "FILE", required = true, description = "Where to write.")
  private Path out;

  ExportCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    LearnedMaterial model = LearnedMaterial.of(material.load());
    OutputFiles.write(out, Dl4j.toFile(model));
    terminal.note("Wrote " + out + ".");
    return Main.DONE;
  }
}
