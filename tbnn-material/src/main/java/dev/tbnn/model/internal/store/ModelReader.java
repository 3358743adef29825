package dev.tbnn.model.internal.store;

import dev.tbnn.api.BadInputException;
import dev.tbnn.api.io.InputFiles;
import dev.tbnn.model.definition.LearnedMaterial;
import dev.tbnn.model.definition.Manifest;
import dev.tbnn.model.json.Json;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Optional;

/** Opens a model directory, even while it is being replaced. */
public final class ModelReader {
  private static final int MAX_ATTEMPTS = 1000;

  private ModelReader() {}

  /**
   * A writer switches models by replacing model.json. So a failure counts only if that file stayed
   * the same.
   */
  public static LearnedMaterial read(Path directory) {
    if (Files.isRegularFile(directory)) {
      throw new BadInputException(
          directory
              + ": this is a file. Name the directory that holds "
              + ModelFiles.MANIFEST
              + ".");
    }
    Path manifest = directory.resolve(ModelFiles.MANIFEST);
    for (int attempt = 1; ; attempt++) {
      String version = version(manifest);
      try {
        byte[] text = InputFiles.read(manifest, ModelFiles.MAX_BYTES);
        String digest = new Manifest(Json.parse(text, manifest.toString())).weightsSha256();
        return model(new ModelFiles(text, weights(directory, digest)), directory);
      } catch (BadInputException e) {
        if (attempt == MAX_ATTEMPTS || version.equals(version(manifest))) {
          throw e;
        }
      }
    }
  }

  private static String version(Path file) {
    try {
      BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
      return attributes.fileKey() + " " + attributes.lastModifiedTime() + " " + attributes.size();
    } catch (IOException absent) {
      return "";
    }
  }

  private static byte[] weights(Path directory, String digest) {
    try {
      return InputFiles.read(
          directory.resolve(ModelFiles.pendingWeights(digest)), ModelFiles.MAX_BYTES);
    } catch (BadInputException renamedAlready) {
      return InputFiles.read(directory.resolve(ModelFiles.WEIGHTS), ModelFiles.MAX_BYTES);
    }
  }

  /** Reads the two files as resources, found as {@link Class#getResourceAsStream} finds them. */
  public static LearnedMaterial readResource(Class<?> owner, String directory) {
    String prefix = directory.replaceFirst("/$", "") + "/";
    return model(
        new ModelFiles(
            resource(owner, prefix + ModelFiles.MANIFEST),
            resource(owner, prefix + ModelFiles.WEIGHTS)),
        Path.of(directory));
  }

  private static byte[] resource(Class<?> owner, String name) {
    try (InputStream in = owner.getResourceAsStream(name)) {
      if (in == null) {
        throw new BadInputException(
            name
                + ": "
                + owner.getName()
                + " has no such resource, or its module does not open it.");
      }
      return in.readNBytes(ModelFiles.MAX_BYTES + 1);
    } catch (IOException e) {
      throw BadInputException.of(Path.of(name), e);
    }
  }

  private static LearnedMaterial model(ModelFiles files, Path directory) {
    return LearnedMaterial.checked(
        files.definition(directory),
        files.parseManifest(directory).provenance(),
        directory.resolve(ModelFiles.WEIGHTS).toString(),
        Optional.ofNullable(directory.toAbsolutePath().normalize().getFileName())
            .map(Path::toString));
  }
}
