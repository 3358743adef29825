package dev.tbnn.cli;

import dev.tbnn.api.BadInputException;
import dev.tbnn.api.internal.InputFiles;
import dev.tbnn.cli.read.TensorData;
import dev.tbnn.cli.report.Comparison;
import dev.tbnn.cli.report.ModelReport;
import dev.tbnn.cli.report.StabilitySummary;
import dev.tbnn.model.Model;
import dev.tbnn.model.Variant;
import dev.tbnn.model.internal.Definition;
import dev.tbnn.model.internal.LearnedMaterial;
import dev.tbnn.model.internal.store.ModelWriter;
import dev.tbnn.model.internal.store.PyTorchFile;
import dev.tbnn.training.Dl4j;
import dev.tbnn.training.internal.fit.PrincipalData;
import dev.tbnn.training.internal.region.Regions;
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
    new ModelWriter(out).requireWritable(force);
    LearnedMaterial imported =
        isZip() ? LearnedMaterial.of(Dl4j.load(file, variant)) : PyTorchFile.read(file, variant);
    Definition read = imported.definition();
    Optional<TensorData> tensors = Optional.ofNullable(data).map(TensorData::read);
    Model model =
        tensors
            .map(given -> Regions.around(PrincipalData.of(given.points()).strains()))
            .map(region -> new LearnedMaterial(read.withRegion(region), imported.provenance()))
            .orElse(imported);
    if (tensors.isEmpty() && read.region().slabs().length == 0) {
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
    return Main.DONE;
  }

  private boolean isZip() {
    if (file.toString().matches("(?is).*\\.pth?")) {
      throw new BadInputException(
          file
              + ": PyTorch's own format can run code, and is not read. Save the state as"
              + " .safetensors.");
    }
    return !file.toString().endsWith(".safetensors") && InputFiles.isZip(file);
  }
}
