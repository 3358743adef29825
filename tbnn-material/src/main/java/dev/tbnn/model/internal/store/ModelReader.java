package dev.tbnn.model.internal.store;

import dev.tbnn.api.BadInputException;
import dev.tbnn.api.internal.InputFiles;
import dev.tbnn.model.internal.Definition;
import dev.tbnn.model.internal.LearnedMaterial;
import dev.tbnn.model.internal.Provenance;
import dev.tbnn.model.internal.Region;
import dev.tbnn.model.internal.net.Layout;
import dev.tbnn.model.internal.net.Scaling;
import java.nio.file.Files;
import java.nio.file.Path;

/** Opens a model directory, and refuses one that is not exactly as it was written. */
public final class ModelReader {
  private static final int MAX_MANIFEST_BYTES = 1 << 18;
  private static final int MAX_WEIGHTS_BYTES = 1 << 24;

  private ModelReader() {}

  public static LearnedMaterial read(Path directory) {
    if (Files.isRegularFile(directory)) {
      throw new BadInputException(
          directory + ": this is a file. Name the directory that holds " + Manifest.FILE + ".");
    }
    Path file = directory.resolve(Manifest.FILE);
    Manifest manifest =
        new Manifest(Json.parse(InputFiles.read(file, MAX_MANIFEST_BYTES), file.toString()));
    Layout layout = manifest.layout();
    Scaling scaling = manifest.scaling();
    Region region = manifest.region();
    Provenance provenance = manifest.provenance();

    Path pending = directory.resolve(Manifest.pendingWeights(manifest.weightsSha256()));
    Path weightsFile = Files.exists(pending) ? pending : directory.resolve(Manifest.WEIGHTS_FILE);
    byte[] weights = InputFiles.read(weightsFile, MAX_WEIGHTS_BYTES);
    double[] parameters = Safetensors.read(weights, layout, weightsFile);
    if (!Sha256.of(weights).equals(manifest.weightsSha256())) {
      throw new BadInputException(
          weightsFile
              + ": its SHA-256 is not the checksum in model.json, so one of them was altered or"
              + " belongs to another model.");
    }
    LearnedMaterial model =
        Admission.check(
            new Definition(manifest.variant(), layout, parameters, scaling, region),
            provenance,
            weightsFile.toString());
    manifest.requireUnaltered();
    return model;
  }
}
