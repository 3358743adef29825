package dev.tbnn.cli;

import dev.tbnn.cli.write.Flags;
import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

/** Results go to standard output, and messages to standard error. Both are UTF-8. */
final class Terminal {
  /** Standard output takes no more: a full disk, or a reader such as {@code head} that has left. */
  static final class OutputClosed extends UncheckedIOException {
    private static final long serialVersionUID = 1L;

    OutputClosed(IOException cause) {
      super(cause);
    }

    Optional<String> message() {
      return Optional.of("The output could not be written: " + getMessage())
          .filter(message -> !message.contains("Broken pipe"));
    }
  }

  private final Writer out;
  private final PrintWriter err;
  private final boolean interactive;
  private boolean closed;

  Terminal(Writer out, Writer err, boolean interactive) {
    this.out = out;
    this.err = new PrintWriter(err, true);
    this.interactive = interactive;
  }

  /** The process's own streams. The launcher says whether standard error is a terminal. */
  static Terminal system() {
    Writer out =
        new OutputStreamWriter(new FileOutputStream(FileDescriptor.out), StandardCharsets.UTF_8);
    return new Terminal(
        new BufferedWriter(out, 1 << 16),
        new OutputStreamWriter(System.err, StandardCharsets.UTF_8),
        Boolean.getBoolean("tbnn.terminal"));
  }

  void print(CharSequence text) {
    try {
      if (!closed) {
        out.append(text);
      }
    } catch (IOException e) {
      closed = true;
      throw new OutputClosed(e);
    }
  }

  void flush() {
    try {
      if (!closed) {
        out.flush();
      }
    } catch (IOException e) {
      closed = true;
      throw new OutputClosed(e);
    }
  }

  /**
   * Writes a line to standard error, with flags for Java arguments. Control characters, as a file
   * may hold, are shown as "?".
   */
  void note(String message) {
    err.println(Flags.translate(message).replaceAll("[\\p{Cc}&&[^\\t]]", "?"));
  }

  /** A progress bar for a task. Close it when the task ends. */
  ProgressMeter progress(String task) {
    return new ProgressMeter(task, err, interactive);
  }
}
