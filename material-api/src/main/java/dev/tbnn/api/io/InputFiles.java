package dev.tbnn.api.io;

import dev.tbnn.api.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** Reads small files whole. */
public final class InputFiles {
  private InputFiles() {}

  /** Whether a file is a zip archive, judged by its content. A pipe is never one. */
  public static boolean isZip(Path file) {
    if (!Files.isRegularFile(file)) {
      return false;
    }
    try (InputStream in = Files.newInputStream(file)) {
      return Arrays.equals(in.readNBytes(4), new byte[] {'P', 'K', 3, 4});
    } catch (IOException e) {
      throw BadInputException.of(file, e);
    }
  }

  /** A file's bytes, or a BadInputException if it is missing or over a limit in bytes. */
  public static byte[] read(Path file, int limit) {
    if (!Files.isRegularFile(file) && !Files.isDirectory(file)) {
      throw new BadInputException(file + ": the file is missing.");
    }
    try (InputStream in = Files.newInputStream(file)) {
      requireAtMost(file, Files.size(file), limit);
      byte[] bytes = in.readNBytes(limit + 1);
      requireAtMost(file, bytes.length, limit);
      return bytes;
    } catch (IOException e) {
      throw BadInputException.of(file, e);
    }
  }

  /** Refuses a file of this size if it is over a limit in bytes. */
  public static void requireAtMost(Path file, long size, int limit) {
    if (size > limit) {
      throw new BadInputException(
          file
              + ": it is over the limit of "
              + (limit % (1 << 20) == 0 ? (limit >> 20) + " MiB." : limit / 1024 + " KiB."));
    }
  }
}
