package dev.tbnn.model.internal.store;

import dev.tbnn.api.BadInputException;
import dev.tbnn.api.io.Sha256;
import dev.tbnn.model.definition.Definition;
import dev.tbnn.model.definition.Manifest;
import dev.tbnn.model.definition.Provenance;
import dev.tbnn.model.definition.WeightValidation;
import dev.tbnn.model.json.Json;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/**
 * The content of a model directory's two files.
 *
 * @param manifest the bytes of model.json
 * @param weights those of weights.safetensors
 */
public record ModelFiles(byte[] manifest, byte[] weights) {
  public static final String MANIFEST = "model.json";
  public static final String WEIGHTS = "weights.safetensors";

  /** The limit of each file. */
  public static final int MAX_BYTES = 16 << 20;

  /** Where new weights wait while model.json is replaced. */
  static String pendingWeights(String sha256) {
    return ".weights-" + sha256 + ".pending";
  }

  /** The files of a model, valid or not. */
  public static ModelFiles of(Definition definition, Provenance provenance) {
    byte[] weights = Safetensors.write(definition.layout(), definition.parameters());
    return new ModelFiles(
        Manifest.write(definition, provenance, Sha256.of(weights)).getBytes(StandardCharsets.UTF_8),
        weights);
  }

  Manifest parseManifest(Path directory) {
    return new Manifest(Json.parse(manifest, directory.resolve(MANIFEST).toString()));
  }

  /** Refuses files that are not exactly as they were written. */
  Definition definition(Path directory) {
    if (Math.max(manifest.length, weights.length) > MAX_BYTES) {
      throw new BadInputException(
          directory.resolve(manifest.length > MAX_BYTES ? MANIFEST : WEIGHTS)
              + ": it is over the limit of 16 MiB.");
    }
    Manifest parsed = parseManifest(directory);
    parsed.provenance();
    Path file = directory.resolve(WEIGHTS);
    Definition definition =
        parsed.definition(layout -> new Safetensors(weights, file).parameters(layout, MANIFEST));
    if (!Sha256.of(weights).equals(parsed.weightsSha256())) {
      throw new BadInputException(
          file
              + ": its SHA-256 is not the checksum in model.json, so one of them was altered or"
              + " belongs to another model.");
    }
    WeightValidation.check(definition, file.toString());
    parsed.requireUnaltered();
    return definition;
  }
}
