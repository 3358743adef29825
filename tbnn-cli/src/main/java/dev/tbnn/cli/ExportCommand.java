package dev.tbnn.cli;

import dev.tbnn.api.BadInputException;
import dev.tbnn.api.internal.InputFiles;
import dev.tbnn.api.internal.OutputFiles;
import dev.tbnn.model.internal.LearnedMaterial;
import dev.tbnn.model.internal.export.FortranExport;
import dev.tbnn.model.internal.store.PyTorchFile;
import dev.tbnn.training.Dl4j;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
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

  @Mixin private MaterialArgument material;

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
      description = "Where to write. Fortran is in fixed form, unless the name ends in .f90.")
  private Path out;

  @Option(names = "--force", description = "Replace a file that is not known as an earlier export.")
  private boolean force;

  ExportCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    LearnedMaterial model = LearnedMaterial.of(material.load());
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
      case DL4J -> OutputFiles.write(out, Dl4j.toFile(model));
      case PYTORCH -> OutputFiles.write(out, PyTorchFile.write(model.definition()));
      default -> writeFortran(model);
    }
    terminal.note("Wrote " + out + ".");
    return Main.DONE;
  }

  /** Whether the file is empty, or bears the mark of an export. */
  private boolean isReplaceable() {
    String content = new String(InputFiles.read(out, 64 << 20), StandardCharsets.ISO_8859_1);
    return content.isEmpty()
        || content.contains("written by tbnn")
        || content.contains("tbnn-model.json");
  }

  private void writeFortran(LearnedMaterial model) {
    String file = String.valueOf(out.getFileName());
    FortranExport export =
        new FortranExport(
            model,
            target.name().toLowerCase(Locale.ROOT),
            String.valueOf(Path.of(material.name()).toAbsolutePath().normalize().getFileName()));
    // Not NAME.inp, which may well be the user's own deck.
    Path lines = out.resolveSibling(file.replaceFirst("\\.[^.]*$", "") + ".material.inp");
    OutputFiles.writeText(out, text -> text.accept(export.source(file)));
    OutputFiles.writeText(lines, text -> text.accept(export.deckLines(file)));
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
