package dev.tbnn.model.export;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Fills the templates, and writes numbers and users' text so that Fortran takes them as meant. */
final class Template {
  private static final Pattern SLOT = Pattern.compile("@([A-Z0-9_]+)@");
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

  static String table(String name, double... values) {
    return table(
        "double precision", name, Arrays.stream(values).mapToObj(Template::number).toList(), 2);
  }

  static String table(String name, List<Integer> values) {
    return table("integer", name, values.stream().map(Object::toString).toList(), 8);
  }

  /**
   * Declares an array and gives its data, in statements well within any limit on continuation
   * lines.
   */
  private static String table(String type, String name, List<String> values, int perLine) {
    StringBuilder text =
        new StringBuilder("      " + type + " " + name + "(" + values.size() + ")");
    for (int at = 0; at < values.size(); at++) {
      int end = Math.min(values.size(), (at / PER_STATEMENT + 1) * PER_STATEMENT);
      text.append(
          at % PER_STATEMENT == 0
              ? "\n      data " + name + "(" + (at + 1) + ":" + end + ") /"
              : "");
      text.append(at % perLine == 0 ? "\n     &  " : " ")
          .append(values.get(at))
          .append(at + 1 == end ? " /" : ",");
    }
    return text.toString();
  }

  /** Declares an array of constants, one to a line. */
  static String constants(String type, String name, List<String> values) {
    return "      "
        + type
        + ", parameter :: "
        + name
        + "("
        + values.size()
        + ") = (/\n     &  "
        + String.join(",\n     &  ", values)
        + " /)";
  }

  /** The templates are in fixed form. Free form marks a continuation on the line before as well. */
  static String freeForm(String source) {
    return source.replace("\n     &", " &\n     &");
  }
}
