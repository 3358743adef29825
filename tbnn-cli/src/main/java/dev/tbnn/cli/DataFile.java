package dev.tbnn.cli;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;

/**
 * A file on the command line.
 *
 * @param test the option that gave it, without its dashes
 * @param place its number among all the files, since one may be given twice
 */
record DataFile(String test, Path path, int place) {
  /** Whether a text is its path or its name. */
  boolean isCalled(String text) {
    try {
      return text.equals(String.valueOf(path.getFileName()))
          || Path.of(text).normalize().equals(path.normalize());
    } catch (InvalidPathException noPath) {
      return false;
    }
  }
}
