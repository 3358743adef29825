package dev.tbnn.api;

import java.nio.file.Path;

/** A plugin that opens materials stored on disk. {@link Materials} finds it by ServiceLoader. */
public interface MaterialProvider {
  /** Whether the path looks like one of this provider's, even a damaged one. */
  boolean recognises(Path path);

  /**
   * Opens the material.
   *
   * @throws BadInputException if it is damaged
   */
  Material load(Path path);
}
