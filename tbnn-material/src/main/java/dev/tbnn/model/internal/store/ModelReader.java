package dev.tbnn.model.internal.store;

import dev.tbnn.api.BadInputException;
import dev.tbnn.api.internal.InputFiles;
import dev.tbnn.model.internal.Definition;
import dev.tbnn.model.internal.LearnedMaterial;
import dev.tbnn.model.internal.Provenance;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.BiFunction;
import java.util.function.Predicate;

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
    return read(directory, InputFiles::read, Files::exists);
  }

  /** Reads the two files as resources, found as {@link Class#getResourceAsStream} finds them. */
  public static LearnedMaterial readResource(Class<?> owner, String directory) {
    return read(
        Path.of(directory),
        (file, limit) -> {
          try (InputStream in =
              owner.getResourceAsStream(
                  directory.replaceFirst("/$", "") + "/" + file.getFileName())) {
            if (in == null) {
              throw new BadInputException(
                  file
                      + ": "
                      + owner.getName()
                      + " has no such resource, or its module does not open it.");
            }
            return in.readNBytes(limit);
          } catch (IOException e) {
            throw BadInputException.of(file, e);
          }
        },
        pending -> false);
  }

  private static LearnedMaterial read(
      Path directory, BiFunction<Path, Integer, byte[]> content, Predicate<Path> exists) {
    Path file = directory.resolve(Manifest.FILE);
    Manifest manifest =
        new Manifest(Json.parse(content.apply(file, MAX_MANIFEST_BYTES), file.toString()));

    Provenance provenance = manifest.provenance();

    Path pending = directory.resolve(Manifest.pendingWeights(manifest.weightsSha256()));
    Path weightsFile = exists.test(pending) ? pending : directory.resolve(Manifest.WEIGHTS_FILE);
    byte[] weights = content.apply(weightsFile, MAX_WEIGHTS_BYTES);
    Definition definition =
        manifest.definition(
            layout -> new Safetensors(weights, weightsFile).parameters(layout, Manifest.FILE));
    if (!Sha256.of(weights).equals(manifest.weightsSha256())) {
      throw new BadInputException(
          weightsFile
              + ": its SHA-256 is not the checksum in model.json, so one of them was altered or"
              + " belongs to another model.");
    }
    LearnedMaterial model = Admission.check(definition, provenance, weightsFile.toString());
    manifest.requireUnaltered();
    return model;
  }
}
