package dev.tbnn.model;

import dev.tbnn.api.BadInputException;
import dev.tbnn.api.Material;
import dev.tbnn.model.internal.store.ModelReader;
import dev.tbnn.model.internal.store.ModelWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** A learned material, as a model directory holds it. */
public interface Model extends Material {
  /**
   * Opens a model directory. It may lie in any file system, such as a jar's.
   *
   * @throws BadInputException if a file is missing, damaged, altered or from a newer release
   */
  static Model load(Path directory) {
    return ModelReader.read(directory);
  }

  /**
   * Opens a model directory among a program's resources, as in its own jar. A name without a
   * leading slash is relative to the owner's package. In a named module, the directory must be
   * open.
   *
   * @throws BadInputException if a file is missing, damaged, altered or from a newer release
   */
  static Model loadResource(Class<?> owner, String directory) {
    return ModelReader.readResource(owner, directory);
  }

  /**
   * Refuses now what {@link #save} would refuse of a directory, so that no training is wasted.
   *
   * @throws BadInputException if something is in the way
   */
  static void requireWritable(Path directory, boolean replace) {
    new ModelWriter(directory).requireWritable(replace);
  }

  /**
   * Writes a model directory. Threads and processes may save and load it at once. If the process
   * dies at any moment, the directory holds the earlier model or this one, whole. Other files in it
   * are left alone.
   *
   * @param replace whether an earlier model may be replaced
   * @throws BadInputException if something is in the way, or cannot be written
   */
  void save(Path directory, boolean replace);

  /** The stress representation. */
  Variant variant();

  /** The number of neurons in each layer, from the inputs to the outputs. */
  List<Integer> layers();

  /** How the model was made: the command, the seed, the data's SHA-256 and so on. */
  Map<String, Object> training();

  /** The errors measured in training, such as {@code validation_rmse}. */
  Map<String, Double> scores();

  /** Where it is stable by construction. Only split-pot can have a guarantee. */
  Guarantee guarantee();

  /**
   * Whether the signs of its weights prove it polyconvex, and so strongly elliptic at every state.
   */
  default boolean isPolyconvex() {
    return false;
  }

  /** The evaluation kernel in use: {@code vector} or {@code plain}. */
  String kernel();
}
