package dev.tbnn.model.internal.store;

import dev.tbnn.api.BadInputException;
import dev.tbnn.api.Deformation;
import dev.tbnn.api.Status;
import dev.tbnn.model.internal.Definition;
import dev.tbnn.model.internal.LearnedMaterial;
import dev.tbnn.model.internal.Provenance;
import dev.tbnn.model.internal.Region;
import dev.tbnn.model.internal.net.Layout;
import dev.tbnn.model.internal.net.Scaling;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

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
    Manifest manifest = new Manifest(Json.parse(bytes(file, MAX_MANIFEST_BYTES), file.toString()));
    Layout layout = manifest.layout();
    Scaling scaling = manifest.scaling();
    Region region = manifest.region();
    Provenance provenance = manifest.provenance();

    Path pending = directory.resolve(Manifest.pendingWeights(manifest.weightsSha256()));
    Path weightsFile = Files.exists(pending) ? pending : directory.resolve(Manifest.WEIGHTS_FILE);
    byte[] weights = bytes(weightsFile, MAX_WEIGHTS_BYTES);
    double[] parameters = Safetensors.read(weights, layout, weightsFile);
    if (!Sha256.of(weights).equals(manifest.weightsSha256())) {
      throw new BadInputException(
          weightsFile
              + ": its SHA-256 is not the checksum in model.json, so one of them was altered or"
              + " belongs to another model.");
    }
    Definition definition = new Definition(manifest.variant(), layout, parameters, scaling, region);
    requireSigns(definition, weightsFile);
    manifest.requireUnaltered();

    LearnedMaterial model = new LearnedMaterial(definition, provenance);
    if (model.evaluate(new Deformation()).status() != Status.OK) {
      throw new BadInputException(weightsFile + ": the network overflows at rest.");
    }
    return model;
  }

  private static void requireSigns(Definition definition, Path file) {
    Layout layout = definition.layout();
    for (int layer = 0; layer < layout.layers(); layer++) {
      if (definition.form().constraint().binds(layer)
          && Arrays.stream(definition.parameters(), layout.weights(layer), layout.biases(layer))
              .anyMatch(weight -> weight < 0)) {
        throw new BadInputException(
            file
                + ": "
                + 2 * layer
                + ".weight has a negative entry, which "
                + definition.variant().id()
                + " forbids.");
      }
    }
  }

  private static byte[] bytes(Path file, int limit) {
    if (!Files.isRegularFile(file) && !Files.isDirectory(file)) {
      throw new BadInputException(file + ": the file is missing.");
    }
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(limit + 1);
      if (bytes.length > limit) {
        throw new BadInputException(file + ": it is over the limit of " + limit / 1024 + " KiB.");
      }
      return bytes;
    } catch (IOException e) {
      throw BadInputException.of(file, e);
    }
  }
}
