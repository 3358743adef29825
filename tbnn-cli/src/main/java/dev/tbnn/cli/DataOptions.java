package dev.tbnn.cli;

import dev.tbnn.cli.read.TensorData;
import java.nio.file.Path;
import picocli.CommandLine.Option;

/** The DATA of {@code train} and {@code score}. */
final class DataOptions {
  @Option(
      names = "--data",
      paramLabel = "FILE",
      required = true,
      description =
          "A table with the columns F11 ... F33 or C11 ... C23, and S11 ... S23, P11 ... P33 or"
              + " sigma11 ... sigma23.")
  private Path file;

  /** Reads the file, and says how it was understood. */
  TensorData read(Terminal terminal) {
    TensorData data = TensorData.read(file);
    terminal.note(data.description());
    return data;
  }
}
