package dev.tbnn.api;

import dev.tbnn.api.law.Laws;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ServiceLoader;

/** Opens materials by name. */
public final class Materials {
  private Materials() {}

  /**
   * Opens a law, such as {@code gent} or {@code neo-hooke:c10=0.5,d1=0.01}, or a model directory. A
   * law's name always means the law: write {@code ./gent} for a folder of that name.
   *
   * @throws BadInputException if there is no such material, or it is damaged
   */
  public static Material load(String name) {
    if (Laws.recognises(name)) {
      return Laws.parse(name);
    }
    try {
      return load(Path.of(name));
    } catch (InvalidPathException e) {
      throw unknown(name);
    }
  }

  /**
   * Opens a model directory with the first {@link MaterialProvider} that recognises it.
   *
   * @throws BadInputException if there is no such model, or it is damaged
   */
  public static Material load(Path directory) {
    if (!Files.exists(directory)) {
      throw unknown(directory.toString());
    }
    for (MaterialProvider provider : ServiceLoader.load(MaterialProvider.class)) {
      if (provider.recognises(directory)) {
        return provider.load(directory);
      }
    }
    throw new BadInputException(
        directory
            + ": no plugin opens this. A model is a directory that holds model.json, and needs"
            + " tbnn-material on the class path.");
  }

  private static BadInputException unknown(String name) {
    return new BadInputException(
        name
            + ": there is no such model directory, and it is none of the laws "
            + String.join(", ", Laws.names())
            + ".");
  }
}
