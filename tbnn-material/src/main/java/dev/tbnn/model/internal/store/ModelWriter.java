package dev.tbnn.model.internal.store;

import dev.tbnn.api.BadInputException;
import dev.tbnn.api.io.Sha256;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.UUID;

/**
 * Writes a model directory so that it holds a whole model at every moment.
 *
 * <p>Two files cannot be replaced at once. So the new weights first arrive under a name made from
 * their digest, where the reader also looks. Renaming model.json is then the single step that
 * switches from the old model to the new, and the weights take their usual name last.
 */
public final class ModelWriter {
  private final Path directory;
  private final Runnable afterEachStep;

  public ModelWriter(Path directory) {
    this(directory, () -> {});
  }

  /** For tests, which look at the directory after each change to it. */
  ModelWriter(Path directory, Runnable afterEachStep) {
    this.directory = directory;
    this.afterEachStep = afterEachStep;
  }

  /** Refuses now what {@link #write} would refuse, so that no training is wasted. */
  public void requireWritable(boolean replace) {
    if (!replace
        && (Files.exists(directory.resolve(ModelFiles.MANIFEST))
            || Files.exists(directory.resolve(ModelFiles.WEIGHTS)))) {
      throw new BadInputException(
          directory + ": it holds a model already. Pass `replace = true` to replace it.");
    }
    Path existing = directory.toAbsolutePath();
    while (existing != null && !Files.exists(existing)) {
      existing = existing.getParent();
    }
    if (existing != null && !(Files.isDirectory(existing) && Files.isWritable(existing))) {
      throw new BadInputException(
          directory + ": no model can go here, since " + existing + " is no writable folder.");
    }
  }

  /** Writes nothing that a reader would refuse. Other writers wait their turn. */
  public void write(ModelFiles files, boolean replace) {
    requireWritable(replace);
    try {
      files.definition(directory);
    } catch (BadInputException e) {
      throw new BadInputException(
          "The model is not saved, since it could not be read again. " + e.getMessage(), e);
    }
    try {
      Files.createDirectories(directory);
      DirectoryLock.whileHeld(
          directory,
          () -> {
            requireWritable(replace);
            Path pending =
                place(files.weights(), ModelFiles.pendingWeights(Sha256.of(files.weights())));
            place(files.manifest(), ModelFiles.MANIFEST);
            Files.move(
                pending, directory.resolve(ModelFiles.WEIGHTS), StandardCopyOption.ATOMIC_MOVE);
            afterEachStep.run();
            removeLeftovers();
          });
    } catch (IOException e) {
      throw BadInputException.of(directory, e);
    }
  }

  private Path place(byte[] bytes, String name) throws IOException {
    Path partial = directory.resolve(ModelFiles.pendingWeights(UUID.randomUUID().toString()));
    Files.write(partial, bytes, StandardOpenOption.CREATE_NEW, StandardOpenOption.SYNC);
    afterEachStep.run();
    Path target = Files.move(partial, directory.resolve(name), StandardCopyOption.ATOMIC_MOVE);
    afterEachStep.run();
    return target;
  }

  /** Removes what an earlier, interrupted run left. */
  private void removeLeftovers() throws IOException {
    try (DirectoryStream<Path> files =
        Files.newDirectoryStream(directory, ModelFiles.pendingWeights("*"))) {
      for (Path file : files) {
        Files.deleteIfExists(file);
      }
    }
  }
}
