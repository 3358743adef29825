package dev.tbnn.api.io;

import dev.tbnn.api.BadInputException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Objects;
import java.util.UUID;
import java.util.function.Consumer;

/** Writes a file whole or not at all, and makes its folder. */
public final class OutputFiles {
  private OutputFiles() {}

  /** Writes, as UTF-8, all the text that {@code content} gives to its argument. */
  public static void writeText(Path file, Consumer<Consumer<CharSequence>> content) {
    StringBuilder text = new StringBuilder();
    content.accept(text::append);
    write(file, text.toString().getBytes(StandardCharsets.UTF_8));
  }

  public static void write(Path file, byte[] bytes) {
    Path partial = file.toAbsolutePath().resolveSibling("." + UUID.randomUUID() + ".partial");
    try {
      if (!Files.isDirectory(partial.resolveSibling("."))) {
        Files.createDirectories(Objects.requireNonNull(partial.getParent()));
      }
      try {
        Files.move(Files.write(partial, bytes), file, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(partial);
      }
    } catch (IOException e) {
      throw BadInputException.of(file, e);
    }
  }
}
