package dev.tbnn.model.export;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Fills the templates, and writes numbers and users' text so that Fortran takes them as meant. */
final class Template {
  private static final Pattern SLOT = Pattern.compile("@([A-Z_]+)@");
  private static final int PER_STATEMENT = 64;
  private static final int MAX_TEXT = 50;

  private Template() {}

  /** Each slot is filled once: what goes in is not searched for further slots. */
  static String fill(String name, Map<String, String> slots) {
    try (InputStream in = Objects.requireNonNull(Template.class.getResourceAsStream(name))) {
      return SLOT.matcher(new String(in.readAllBytes(), StandardCharsets.US_ASCII))
          .replaceAll(
              slot ->
                  Matcher.quoteReplacement(
                      Objects.requireNonNull(slots.get(slot.group(1)), slot.group())));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Text that cannot end its comment, continue it, or run past column 72. */
  static String comment(String text) {
    String plain = text.replace('²', '2').replaceAll("[^A-Za-z0-9 ._()+-]", "_");
    return plain.substring(0, Math.min(plain.length(), MAX_TEXT)).strip();
  }

  static String logical(boolean value) {
    return value ? ".true." : ".false.";
  }

  static String number(double value) {
    return String.format(Locale.ROOT, "%.16e", value).replace('e', 'd');
  }

  /**
   * Declares an array and gives its data, in statements well within any limit on continuation
   * lines.
   */
  static String table(String name, double... values) {
    StringBuilder text =
        new StringBuilder("      double precision " + name + "(" + values.length + ")");
    for (int at = 0; at < values.length; at++) {
      int end = Math.min(values.length, (at / PER_STATEMENT + 1) * PER_STATEMENT);
      text.append(
          at % PER_STATEMENT == 0
              ? "\n      data " + name + "(" + (at + 1) + ":" + end + ") /"
              : "");
      text.append(at % 2 == 0 ? "\n     &  " : " ")
          .append(number(values[at]))
          .append(at + 1 == end ? " /" : ",");
    }
    return text.toString();
  }

  /** The templates are in fixed form. Free form marks a continuation on the line before as well. */
  static String freeForm(String source) {
    return source.replace("\n     &", " &\n     &");
  }
}
