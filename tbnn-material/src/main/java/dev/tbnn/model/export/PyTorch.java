package dev.tbnn.model.export;

import dev.tbnn.api.BadInputException;
import dev.tbnn.api.io.InputFiles;
import dev.tbnn.api.io.OutputFiles;
import dev.tbnn.api.io.Sha256;
import dev.tbnn.model.Model;
import dev.tbnn.model.Variant;
import dev.tbnn.model.definition.Definition;
import dev.tbnn.model.definition.Layout;
import dev.tbnn.model.definition.LearnedMaterial;
import dev.tbnn.model.definition.Provenance;
import dev.tbnn.model.definition.Region;
import dev.tbnn.model.definition.Sequential;
import dev.tbnn.model.internal.store.ModelFiles;
import dev.tbnn.model.internal.store.Safetensors;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;

/**
 * The state of a PyTorch {@code Sequential} on a variant's raw invariants, as a safetensors file.
 */
public final class PyTorch {

  private PyTorch() {}

  /** Writes a model's network alone, in doubles, with its scalings folded in. */
  public static void save(Model model, Path file) {
    OutputFiles.write(
        file, Safetensors.write(Sequential.of(LearnedMaterial.of(model).definition())));
  }

  /**
   * Opens a network as a model with no training region. Its stress at rest is taken off.
   *
   * @throws BadInputException if the file is damaged, or has not the variant's shape or signs
   */
  public static Model load(Path file, Variant variant) {
    if (file.toString().matches("(?is).*\\.pth?")) {
      throw new BadInputException(
          file
              + ": PyTorch's own format can run code, and is not read. Save the state as"
              + " .safetensors.");
    }
    byte[] bytes = InputFiles.read(file, ModelFiles.MAX_BYTES);
    if (file.endsWith(ModelFiles.WEIGHTS)
        && Files.exists(file.resolveSibling(ModelFiles.MANIFEST))) {
      throw new BadInputException(
          file
              + ": these weights need the scalings in model.json. Use the directory as it is, or"
              + " export it with `PyTorch.save`.");
    }
    Safetensors tensors = new Safetensors(bytes, file);
    Layout layout = tensors.sequentialLayout();
    Definition definition =
        new Sequential(layout, tensors.parameters(layout, "the network"), tensors.labels())
            .as(variant, Region.UNKNOWN, file.toString());
    return LearnedMaterial.checked(
        definition,
        new Provenance(
            Optional.empty(),
            Map.of("imported_from", "pytorch", "file_sha256", Sha256.of(bytes)),
            Map.of()),
        file.toString(),
        Optional.empty());
  }
}
