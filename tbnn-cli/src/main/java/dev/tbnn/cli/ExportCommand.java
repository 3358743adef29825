package dev.tbnn.cli;

import dev.tbnn.api.BadInputException;
import dev.tbnn.api.io.InputFiles;
import dev.tbnn.model.Model;
import dev.tbnn.model.export.FortranExport;
import dev.tbnn.model.export.PyTorch;
import dev.tbnn.training.Dl4j;
import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "export",
    description =
        "Write a model for another code. Fortran comes with its deck lines, in NAME.material.inp"
            + " beside it.",
    footer = {
      "",
      "Example: tbnn export models/treloar --to abaqus-uhyper --out rubber.f",
      "Example: tbnn export SEAL=models/treloar PAD=models/shoe-foam --to abaqus --out job.f"
    })
final class ExportCommand implements Callable<Integer> {
  enum Target {
    ABAQUS,
    ABAQUS_UHYPER,
    ABAQUS_VUMAT,
    CALCULIX,
    PYTORCH,
    DL4J
  }

  private final Terminal terminal;

  @Parameters(
      arity = "1..*",
      paramLabel = "[NAME=]MODEL",
      description =
          "A model directory. Several go into one Fortran file, which picks by the material's name:"
              + " NAME, or else that of the directory.")
  private List<String> materials = List.of();

  @Option(
      names = "--to",
      paramLabel = "CODE",
      required = true,
      description = "abaqus (UMAT), abaqus-uhyper, abaqus-vumat, calculix, pytorch or dl4j.")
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
    Map<String, Model> models = models();
    if (models.size() > 1 && (target == Target.DL4J || target == Target.PYTORCH)) {
      throw new BadInputException("Only a Fortran file holds several models.");
    }
    Model model = models.values().iterator().next();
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
      default -> writeFortran(models);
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

  private Map<String, Model> models() {
    Map<String, Model> models = new LinkedHashMap<>();
    for (String text : materials) {
      NamedMaterial given = NamedMaterial.of(text);
      String name =
          !given.name().isEmpty()
              ? given.name()
              : materials.size() == 1
                  ? "TBNN"
                  : new File(given.material())
                      .toPath()
                      .toAbsolutePath()
                      .normalize()
                      .toFile()
                      .getName();
      if (models.put(name, ModelArgument.load(given.material())) != null) {
        throw new BadInputException(
            "Two models have the name "
                + name
                + ". Name each, as in RUBBER="
                + given.material()
                + ".");
      }
    }
    return models;
  }

  private void writeFortran(Map<String, Model> models) {
    Path lines = FortranExport.of(models, FortranExport.Host.valueOf(target.name())).save(out);
    terminal.note("The lines for your deck are in " + lines + ".");
    if (models.size() > 1) {
      terminal.note(
          "It answers to "
              + String.join(", ", models.keySet()).toUpperCase(Locale.ROOT)
              + ". Any other name stops the job.");
    }
    models.values().stream()
        .filter(model -> target == Target.CALCULIX && !model.hasSymmetricTangent())
        .forEach(
            model ->
                terminal.note(
                    "Warning: the tangent of "
                        + model.name()
                        + " is not symmetric, and CalculiX takes only its symmetric part. The"
                        + " stress is right, but Newton's method converges slowly or not at all."));
  }
}
