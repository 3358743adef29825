package dev.tbnn.cli;

import dev.tbnn.api.BadInputException;
import dev.tbnn.api.io.InputFiles;
import dev.tbnn.model.Model;
import dev.tbnn.model.export.FortranExport;
import dev.tbnn.model.export.PyTorch;
import dev.tbnn.training.Dl4j;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "export",
    description =
        "Write a model for another code. Fortran comes with its deck lines, in NAME.material.inp"
            + " beside it.",
    footer = {"", "Example: tbnn export models/treloar --to abaqus --out rubber.f"})
final class ExportCommand implements Callable<Integer> {
  enum Target {
    ABAQUS,
    CALCULIX,
    PYTORCH,
    DL4J
  }

  private final Terminal terminal;

  @Mixin private ModelArgument material;

  @Option(
      names = "--to",
      paramLabel = "CODE",
      required = true,
      description = "abaqus, calculix, pytorch or dl4j.")
  private Target target;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      required = true,
      description =
          "Where to write. Fortran is in fixed form, unless the name ends in .f90 or a later"
              + " standard.")
  private Path out;

  @Option(names = "--force", description = "Replace a file that is not known as an earlier export.")
  private boolean force;

  ExportCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    Model model = material.load();
    if (Files.isDirectory(out)
        || (out.toString().matches(".*(model\\.json|weights\\.safetensors)")
            && Files.exists(out.resolveSibling("model.json")))) {
      throw new BadInputException(
          out + ": this is a folder, or a part of a model. Name a new file.");
    }
    if (!force && Files.isRegularFile(out) && !isReplaceable()) {
      throw new BadInputException(
          out + ": this file is there already. Pass --force to replace it.");
    }
    switch (target) {
      case DL4J -> Dl4j.save(model, out);
      case PYTORCH -> PyTorch.save(model, out);
      default -> writeFortran(model);
    }
    terminal.note("Wrote " + out + ".");
    return ExitStatus.DONE;
  }

  /** Whether the file is empty, or bears the mark of an export. */
  private boolean isReplaceable() {
    String content = new String(InputFiles.read(out, 64 << 20), StandardCharsets.ISO_8859_1);
    return content.isEmpty()
        || content.contains("written by tbnn")
        || content.contains("tbnn-model.json");
  }

  private void writeFortran(Model model) {
    Path lines = FortranExport.of(model, FortranExport.Host.valueOf(target.name())).save(out);
    terminal.note("The lines for your deck are in " + lines + ".");
    if (target == Target.CALCULIX && !model.hasSymmetricTangent()) {
      terminal.note(
          "Warning: the tangent of "
              + model.name()
              + " is not symmetric, and CalculiX takes only its symmetric part. The stress is"
              + " right, but Newton's method converges slowly or not at all.");
    }
  }
}
