package dev.tbnn.data;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The specimen sizes that a header gives with their units, in mm and mm². A size may stand before
 * its value, or above it in a small table. Several values are those of the replicates in turn.
 */
final class HeaderSizes {
  /** A size, and the words for it. A plain "length" may be the whole specimen's, and is not one. */
  private enum Kind {
    GAUGE(
        "(?:gau?ge|initial|original|free)[ _]?length|grip["
            + " _](?:separation|distance)|l0|(?:anfangs)?(?:mess|einspann)l.nge|(?:anvil["
            + " _])?height|(?:proben)?h.he"),
    WIDTH("width|(?:proben)?breite|largeur|ancho|larghezza"),
    THICKNESS("thickness|(?:proben)?dicke|.paisseur|espesor|spessore"),
    DIAMETER("diameter|(?:proben)?durchmesser|diam.tre|di.metro"),
    AREA("(?:cross[ _-]?section(?:al)?[ _])?area|cross[ _-]?section|querschnitt(?:sfl.che)?");

    private final Pattern pattern;

    Kind(String words) {
      pattern =
          Pattern.compile(
              "(?iu)(?:(?<before>\\p{L}+)[ _])??(?<!\\p{L})(?:"
                  + words
                  + ")(?:[ _](?:[abdhls]0|(?<axis>[xy12])))?[\\s:=]*+"
                  + "(?:[\\[(]?(?<first>"
                  + UNIT
                  + ")[\\])]?[\\s:=]+)?(?<values>"
                  + VALUE
                  + "(?:\\t"
                  + VALUE
                  + ")*)\\s*[\\[(]?(?<last>"
                  + UNIT
                  + "(?!\\w))?");
    }
  }

  private static final String UNIT = "(?:[mcµμu]?m|inch|in)(?:\\^?[2²])?";
  private static final String VALUE = "\\d*[.,]?\\d+(?:e[-+]?\\d)?(?![.,]?\\d)";

  /** After any other word, such as "final", a size is not the specimen's at the start. */
  private static final String QUALIFIERS =
      "(?i)specimen|sample|initial|original|nominal|mean|average|gau?ge|dimensions?|" + UNIT;

  private final Map<String, List<Double>> values = new HashMap<>();

  HeaderSizes(List<List<String>> rows) {
    for (int at = 0; at < rows.size(); at++) {
      if (!scan(String.join("\t", rows.get(at))) && LabHeader.isText(rows.get(at))) {
        scanTable(rows.subList(at, rows.size()));
      }
    }
  }

  /** From the columns of a table, at one of its rows. */
  static HeaderSizes ofRow(List<Heading> headings, List<String> cells) {
    return new HeaderSizes(
        headings.stream()
            .filter(heading -> heading.index() < cells.size() && heading.measure().isEmpty())
            .map(heading -> List.of(heading.text(), cells.get(heading.index()), heading.unit()))
            .toList());
  }

  boolean isEmpty() {
    return values.isEmpty();
  }

  private void scanTable(List<List<String>> rows) {
    int first = rows.size() > 1 && LabHeader.isText(rows.get(1)) ? 2 : 1;
    for (int column = 0; column < rows.get(0).size(); column++) {
      StringBuilder text = new StringBuilder(rows.get(0).get(column));
      for (int at = 1;
          at < rows.size()
              && column < rows.get(at).size()
              && (at < first || NumberCells.isNumber(rows.get(at).get(column)));
          at++) {
        text.append('\t').append(rows.get(at).get(column));
      }
      scan(text.toString());
    }
  }

  private boolean scan(String text) {
    boolean found = false;
    for (Kind kind : text.length() > 2000 ? new Kind[0] : Kind.values()) {
      for (Matcher match = kind.pattern.matcher(text); match.find(); ) {
        String unit =
            Objects.toString(match.group("first"), Objects.toString(match.group("last"), ""));
        OptionalDouble size = (kind == Kind.AREA ? Units.AREA : Units.LENGTH).size(unit);
        if (size.isPresent() && Objects.toString(match.group("before"), "mm").matches(QUALIFIERS)) {
          found = true;
          String axis =
              Objects.toString(match.group("axis"), "")
                  .toLowerCase(Locale.ROOT)
                  .replace('x', '1')
                  .replace('y', '2');
          Stream.of(match.group("values").split("\t", -1))
              .map(value -> size.getAsDouble() * Double.parseDouble(value.replace(',', '.')))
              .filter(value -> value > 0 && value < 1e30)
              .forEach(values.computeIfAbsent(kind + axis, key -> new ArrayList<>())::add);
        }
      }
    }
    return found;
  }

  /** The sizes of one of so many replicates, where it has none of its own. */
  HeaderSizes behind(HeaderSizes own, int replicate, int replicates) {
    HeaderSizes sizes = new HeaderSizes(List.of());
    values.forEach(
        (key, all) ->
            sizes.values.put(key, all.size() == replicates ? List.of(all.get(replicate)) : all));
    sizes.values.putAll(own.values);
    return sizes;
  }

  /** Values that differ leave the size open. */
  private Optional<Double> one(String key) {
    List<Double> distinct = values.getOrDefault(key, List.of()).stream().distinct().toList();
    return distinct.size() == 1 ? Optional.of(distinct.get(0)) : Optional.empty();
  }

  private Optional<Double> one(Kind kind, int axis) {
    return one(kind.name() + (axis + 1)).or(() -> one(kind.name()));
  }

  /** The gauge length along an axis, from 0. That of a compressed disc is its thickness. */
  Optional<Double> length(int axis, boolean compressed) {
    return one(Kind.GAUGE, axis)
        .or(
            () ->
                one("THICKNESS")
                    .filter(
                        thickness ->
                            compressed
                                && values.containsKey("DIAMETER")
                                && !values.containsKey("WIDTH")
                                && !values.containsKey("GAUGE")));
  }

  /**
   * The section across an axis; empty if a round and a rectangular one are both given.
   *
   * @param pulled whether the thickness is sure to lie across the load. In compression and shear it
   *     may be the height.
   */
  Optional<Double> area(int axis, boolean pulled) {
    Optional<Double> round = one("DIAMETER").map(diameter -> Math.PI * diameter * diameter / 4);
    Optional<Double> rectangle =
        one("WIDTH")
            .flatMap(width -> one("THICKNESS").map(thickness -> width * thickness))
            .filter(area -> pulled || values.containsKey("GAUGE"));
    return one(Kind.AREA, axis)
        .or(() -> round.isEmpty() ? rectangle : round.filter(area -> rectangle.isEmpty()));
  }
}
