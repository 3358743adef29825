package dev.tbnn.cli;

import dev.tbnn.api.io.InputFiles;
import dev.tbnn.cli.report.Comparison;
import dev.tbnn.cli.report.ModelReport;
import dev.tbnn.cli.report.StabilitySummary;
import dev.tbnn.data.TensorData;
import dev.tbnn.model.Model;
import dev.tbnn.model.Variant;
import dev.tbnn.model.export.PyTorch;
import dev.tbnn.training.Dl4j;
import dev.tbnn.training.TrainingRegion;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "import",
    description = "Make a model directory from a network on a variant's raw invariants.",
    footer = {"", "Example: tbnn import net.safetensors --variant rivlin-pot --out my-model"})
final class ImportCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(
      index = "0",
      paramLabel = "FILE",
      description = "A PyTorch Sequential as .safetensors, or a Deeplearning4j model file.")
  private Path file;

  @Option(
      names = "--variant",
      paramLabel = "V",
      required = true,
      description = "What the network stands for.")
  private Variant variant;

  @Option(names = "--out", paramLabel = "DIR", required = true, description = "Where to write.")
  private Path out;

  @Option(
      names = "--data",
      paramLabel = "FILE",
      description = "The tensor data that it was trained on, for its training region.")
  private @Nullable Path data;

  @Option(names = "--force", description = "Replace a model that is there.")
  private boolean force;

  ImportCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    Model.requireWritable(out, force);
    boolean zip =
        !file.toString().matches("(?is).*\\.(safetensors|pth?)") && InputFiles.isZip(file);
    Model imported = zip ? Dl4j.load(file, variant) : PyTorch.load(file, variant);
    Optional<TensorData> tensors = Optional.ofNullable(data).map(TensorData::read);
    Model model =
        tensors.map(given -> TrainingRegion.around(imported, given.points())).orElse(imported);
    if (!TrainingRegion.isKnown(model)) {
      terminal.note(
          "Warning: the training region is unknown, so in_domain is always true. Pass --data to set"
              + " it.");
    }
    model.save(out, force);
    new ModelReport(
            model,
            tensors.map(given -> Comparison.of(model, given)),
            StabilitySummary.of(model),
            List.of())
        .save(out.resolve(ModelReport.FILE));
    terminal.note("Wrote " + out + ". " + StabilitySummary.moduli(model));
    return ExitStatus.DONE;
  }
}
