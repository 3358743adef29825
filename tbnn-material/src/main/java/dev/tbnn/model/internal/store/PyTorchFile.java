package dev.tbnn.model.internal.store;

import dev.tbnn.api.BadInputException;
import dev.tbnn.api.internal.InputFiles;
import dev.tbnn.model.Variant;
import dev.tbnn.model.internal.Definition;
import dev.tbnn.model.internal.LearnedMaterial;
import dev.tbnn.model.internal.Provenance;
import dev.tbnn.model.internal.Region;
import dev.tbnn.model.internal.net.Layout;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;

/**
 * The state of a PyTorch {@code Sequential} on a variant's raw invariants, as a safetensors file.
 */
public final class PyTorchFile {
  private static final int MAX_BYTES = 1 << 24;

  private PyTorchFile() {}

  /** The network alone, in doubles, with its scalings folded in. */
  public static byte[] write(Definition definition) {
    return Safetensors.write(Sequential.of(definition));
  }

  /** A model with no training region. Its stress at rest is taken off. */
  public static LearnedMaterial read(Path file, Variant variant) {
    byte[] bytes = InputFiles.read(file, MAX_BYTES);
    if (file.endsWith(Manifest.WEIGHTS_FILE) && Files.exists(file.resolveSibling(Manifest.FILE))) {
      throw new BadInputException(
          file
              + ": these weights need the scalings in model.json. Use the directory as it is, or"
              + " export --to pytorch.");
    }
    Safetensors tensors = new Safetensors(bytes, file);
    Layout layout = tensors.sequentialLayout();
    Definition definition =
        new Sequential(layout, tensors.parameters(layout, "the network"), tensors.labels())
            .as(variant, Region.UNKNOWN, file.toString());
    return Admission.check(
        definition,
        new Provenance(
            Optional.empty(),
            Map.of("imported_from", "pytorch", "file_sha256", Sha256.of(bytes)),
            Map.of()),
        file.toString());
  }
}
