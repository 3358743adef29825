package dev.tbnn.fe.deck;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * A keyword and its data. Keywords and parameters are in capitals, without spaces.
 *
 * @param line the keyword's line
 * @param keyword its name, without the star
 * @param parameters its parameters; one without a value has an empty text
 * @param data the lines under it
 */
record Card(Line line, String keyword, Map<String, String> parameters, List<Line> data) {
  static Card of(Line line) {
    List<String> fields = line.fields();
    Map<String, String> parameters = new LinkedHashMap<>();
    for (String field : fields.subList(1, fields.size())) {
      String[] parts = field.split("=", 2);
      if (!field.isEmpty()) {
        parameters.put(squeezed(parts[0]), parts.length == 1 ? "" : parts[1].strip());
      }
    }
    return new Card(line, squeezed(fields.get(0).substring(1)), parameters, new ArrayList<>());
  }

  static String squeezed(String text) {
    return text.replaceAll("\\s", "").toUpperCase(Locale.ROOT);
  }

  /** The keyword as it was written. */
  String title() {
    String title = line.fields().get(0).toUpperCase(Locale.ROOT);
    return title.length() > 40 ? title.substring(0, 40) + "..." : title;
  }

  boolean has(String parameter) {
    return parameters.containsKey(parameter);
  }

  /** A parameter's value in capitals, if it has one. */
  Optional<String> find(String parameter) {
    return Optional.ofNullable(parameters.get(parameter))
        .filter(value -> !value.isEmpty())
        .map(value -> value.toUpperCase(Locale.ROOT));
  }

  String get(String parameter) {
    return find(parameter).orElseThrow(() -> line.error(title() + " needs " + parameter + "="));
  }

  /** Why each other parameter is refused. An entry may be a name, or NAME=VALUE. */
  List<String> unsupported(List<String> known) {
    return parameters.entrySet().stream()
        .filter(
            given ->
                !known.contains(given.getKey())
                    && !known.contains(given.getKey() + "=" + squeezed(given.getValue())))
        .map(
            given ->
                title()
                    + " with "
                    + Line.shown(
                        given.getKey() + (given.getValue().isEmpty() ? "" : "=" + given.getValue()))
                    + " is not supported")
        .toList();
  }

  /** Refuses the first of those. */
  Card allowing(String... known) {
    unsupported(List.of(known)).stream()
        .findFirst()
        .ifPresent(
            cause -> {
              throw line.error(cause);
            });
    return this;
  }

  /** Whether a parameter has this value, whatever its spaces and its letter case. */
  boolean is(String parameter, String value) {
    return find(parameter).map(Card::squeezed).filter(value::equals).isPresent();
  }

  Card withoutData() {
    if (!data.isEmpty()) {
      throw data.get(0).error(title() + " takes no data lines");
    }
    return this;
  }
}
