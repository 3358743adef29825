package dev.tbnn.fe.deck;

import dev.tbnn.api.BadInputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A line of a deck, without the space around it. */
record Line(Path file, int number, String text) {
  private static final Pattern NUMBER =
      Pattern.compile("([-+]?(?:\\d++\\.?+\\d*+|\\.\\d++))(?:(?:[eEdD]|(?=[-+]))([-+]?\\d++))?");

  /** The fields between commas, without empty ones at the end. */
  List<String> fields() {
    List<String> fields = new ArrayList<>();
    boolean quoted = false;
    for (int at = 0, start = 0; at <= text.length(); at++) {
      if (at == text.length() || (text.charAt(at) == ',' && !quoted)) {
        fields.add(text.substring(start, at).replace("\"", "").strip());
        start = at + 1;
      } else {
        quoted ^= text.charAt(at) == '"';
      }
    }
    while (!fields.isEmpty() && fields.get(fields.size() - 1).isEmpty()) {
      fields.remove(fields.size() - 1);
    }
    return fields;
  }

  /** The fields, if there are as many as the line's form allows. */
  List<String> fields(int least, int most, String form) {
    List<String> fields = fields();
    if (fields.size() < least || fields.size() > most) {
      throw error("the line must hold " + form);
    }
    return fields;
  }

  /** A number as Fortran reads it, such as 1.5D-3 or 1.5-3. An empty field is 0. */
  double real(String field) {
    Matcher match = NUMBER.matcher(field.isEmpty() ? "0" : field);
    double value =
        match.matches()
            ? Double.parseDouble(match.group(1) + "e" + Objects.toString(match.group(2), "0"))
            : Double.NaN;
    if (!(Math.abs(value) < 1e60)) {
      throw error(shown(field) + " is no number below 1e60");
    }
    return value;
  }

  int whole(String field) {
    if (!isWhole(field) || field.length() > 10 || Long.parseLong(field) > Integer.MAX_VALUE) {
      throw error(shown(field) + " is no whole number from 0 to " + Integer.MAX_VALUE);
    }
    return Integer.parseInt(field);
  }

  static boolean isWhole(String field) {
    for (int at = 0; at < field.length(); at++) {
      if (field.charAt(at) < '0' || field.charAt(at) > '9') {
        return false;
      }
    }
    return !field.isEmpty();
  }

  static String shown(String field) {
    return "\"" + (field.length() > 40 ? field.substring(0, 40) + "..." : field) + "\"";
  }

  String place() {
    return file + ", line " + number;
  }

  BadInputException error(String cause) {
    return new BadInputException(place() + ": " + cause + ".");
  }
}
