package dev.tbnn.cli.read;

import dev.tbnn.api.BadInputException;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.input.BOMInputStream;

/** A user's file as characters, in whichever usual encoding it was saved. */
final class TextSource {
  private static final int SAMPLE = 1 << 16;

  private TextSource() {}

  /**
   * Decodes a stream. Without a byte-order mark, text that is not UTF-8 or UTF-16 is taken as
   * Windows-1252. No number depends on that choice: digits and signs are the same in all code
   * pages.
   */
  static Reader decode(InputStream bytes, Path file) throws IOException {
    BOMInputStream unmarked =
        BOMInputStream.builder()
            .setInputStream(bytes)
            .setByteOrderMarks(
                ByteOrderMark.UTF_8,
                ByteOrderMark.UTF_16LE,
                ByteOrderMark.UTF_16BE,
                ByteOrderMark.UTF_32LE,
                ByteOrderMark.UTF_32BE)
            .get();
    InputStream in = new BufferedInputStream(unmarked, SAMPLE);
    in.mark(SAMPLE);
    byte[] start = in.readNBytes(SAMPLE);
    in.reset();
    Charset charset =
        unmarked.hasBOM() ? Charset.forName(unmarked.getBOMCharsetName()) : sniff(start);
    if (new String(start, charset).indexOf(0) >= 0) {
      throw new BadInputException(file + ": this is not a text file. Save the table as CSV.");
    }
    return new InputStreamReader(in, charset);
  }

  private static Charset sniff(byte[] start) {
    if (start.length >= 4 && start[0] != 0 && start[1] == 0 && start[2] != 0 && start[3] == 0) {
      return StandardCharsets.UTF_16LE;
    } else if (start.length >= 4 && start[0] == 0 && start[1] != 0 && start[2] == 0) {
      return StandardCharsets.UTF_16BE;
    }
    // The sample may end inside a character.
    String text = new String(start, StandardCharsets.UTF_8);
    int fault = text.indexOf('\uFFFD');
    return fault < 0 || fault == text.length() - 1
        ? StandardCharsets.UTF_8
        : Charset.forName("windows-1252");
  }
}
