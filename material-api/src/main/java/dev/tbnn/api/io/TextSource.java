package dev.tbnn.api.io;

import dev.tbnn.api.BadInputException;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/**
 * A user's file as characters, in whichever usual encoding it was saved. Without a byte-order mark,
 * text that is not UTF-8 or UTF-16 is taken as Windows-1252, or by its letters as 1250 or 1251. No
 * number depends on that choice: digits and signs are the same in all code pages.
 */
public final class TextSource {
  private static final int SAMPLE = 1 << 16;
  private static final String MARK = "\uFEFF";

  /** The mark of UTF-16LE is the start of that of UTF-32LE, so it comes later. */
  private static final List<Charset> MARKED =
      List.of(
          Charset.forName("UTF-32LE"),
          Charset.forName("UTF-32BE"),
          StandardCharsets.UTF_16LE,
          StandardCharsets.UTF_16BE,
          StandardCharsets.UTF_8);

  /** How an .xls file starts. */
  private static final byte[] OLE = {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0};

  private TextSource() {}

  /** Decodes a whole file. */
  public static String decode(byte[] bytes, Path file) {
    return requireText(bytes, charset(bytes), file);
  }

  /** Decodes a stream, in the encoding of its first 64 KiB. */
  public static Reader decode(InputStream bytes, Path file) throws IOException {
    InputStream in = new BufferedInputStream(bytes, SAMPLE);
    in.mark(SAMPLE);
    byte[] start = in.readNBytes(SAMPLE);
    in.reset();
    Charset charset = charset(start);
    requireText(start, charset, file);
    in.skipNBytes(markLength(start, charset));
    return new InputStreamReader(in, charset);
  }

  private static Charset charset(byte[] start) {
    return MARKED.stream()
        .filter(marked -> markLength(start, marked) > 0)
        .findFirst()
        .orElseGet(() -> sniff(start));
  }

  private static String requireText(byte[] bytes, Charset charset, Path file) {
    int mark = markLength(bytes, charset);
    String text = new String(bytes, mark, bytes.length - mark, charset);
    // Machines leave a stray NUL, or pad a file's end with them.
    int end = text.length();
    while (end > 0 && text.charAt(end - 1) == 0) {
      end--;
    }
    if (text.chars().limit(end).filter(c -> c < ' ' && !Character.isWhitespace(c)).count()
            > 2 + end / 50
        || (end == 0 && !text.isEmpty())) {
      boolean oldWorkbook = Arrays.equals(bytes, 0, Math.min(4, bytes.length), OLE, 0, 4);
      throw new BadInputException(
          oldWorkbook
              ? file
                  + ": this is an Excel 97-2003 workbook, or one with a password. Save it as .xlsx"
                  + " or CSV."
              : file + ": this is not a text file. Save it as plain text, or a table as CSV.");
    }
    return text;
  }

  private static int markLength(byte[] start, Charset charset) {
    byte[] mark = MARK.getBytes(charset);
    return Arrays.equals(start, 0, Math.min(start.length, mark.length), mark, 0, mark.length)
        ? mark.length
        : 0;
  }

  private static Charset sniff(byte[] start) {
    if (start.length >= 4 && start[0] != 0 && start[1] == 0 && start[2] != 0 && start[3] == 0) {
      return StandardCharsets.UTF_16LE;
    } else if (start.length >= 4 && start[0] == 0 && start[1] != 0 && start[2] == 0) {
      return StandardCharsets.UTF_16BE;
    }
    // A sample may end inside a character.
    String text = new String(start, StandardCharsets.UTF_8);
    int fault = text.indexOf('\uFFFD');
    return fault < 0 || fault == text.length() - 1
        ? StandardCharsets.UTF_8
        : codePage(new String(start, Charset.forName("windows-1252")));
  }

  /**
   * In Windows-1252, Cyrillic shows as words of accented letters alone, and Polish as signs within
   * words.
   */
  private static Charset codePage(String western) {
    return Charset.forName(
        Pattern.compile("[À-ÿ]{4}").matcher(western).find()
            ? "windows-1251"
            : Pattern.compile("\\p{L}[¹³¿£¯¥¾]+\\p{L}").matcher(western).find()
                ? "windows-1250"
                : "windows-1252");
  }
}
