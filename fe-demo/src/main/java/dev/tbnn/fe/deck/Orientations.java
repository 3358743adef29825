package dev.tbnn.fe.deck;

import dev.tbnn.api.Axes;
import dev.tbnn.api.Direction;
import dev.tbnn.api.math.Vectors;
import dev.tbnn.fe.Orientation;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The *ORIENTATION cards of a deck, and the *DISTRIBUTION cards that give their numbers element by
 * element.
 */
final class Orientations {
  /** The key of a distribution's default. */
  private static final int ELSEWHERE = -1;

  private final Geometry geometry;
  private final Map<String, Card> cards = new HashMap<>();
  private final Map<String, Map<Integer, Line>> distributions = new HashMap<>();

  Orientations(List<Card> all, Geometry geometry) {
    this.geometry = geometry;
    for (Card card : all) {
      if (card.keyword().matches("ORIENTATION|DISTRIBUTION")
          && cards.put(card.keyword() + geometry.scope(card).key(card.get("NAME")), card) != null) {
        throw card.line().error(card.title() + " " + card.get("NAME") + " is defined twice");
      }
    }
  }

  /** That of an element, by its place, in a section. */
  Orientation of(Card section, int element) {
    if (!section.has("ORIENTATION")) {
      return Orientation.GLOBAL;
    }
    Card card = find("ORIENTATION", section.get("ORIENTATION"), section, section.line());
    if (card.data().isEmpty() || card.data().size() > 2) {
      throw card.line()
          .error("*ORIENTATION has a line with two or three points, and perhaps one with a turn");
    }
    Line first = card.data().get(0);
    List<String> fields = first.fields();
    Line line = fields.size() == 1 ? distributed(fields.get(0), card, first, element) : first;
    double[] points =
        Arrays.copyOf(
            (fields.size() == 1
                    ? line.fields(2, 7, "an element and two points").stream().skip(1)
                    : line.fields(4, 9, "two or three points").stream())
                .mapToDouble(line::real)
                .toArray(),
            9);
    Orientation system =
        system(
            card,
            IntStream.range(0, 3)
                .mapToObj(p -> geometry.placed(Arrays.copyOfRange(points, 3 * p, 3 * p + 3), card))
                .toList(),
            line);
    return card.data().size() == 1 ? system : turned(system, card, element);
  }

  private static Orientation system(Card card, List<double[]> points, Line line) {
    try {
      if (card.is("SYSTEM", "CYLINDRICAL") || card.is("SYSTEM", "C")) {
        return Orientation.cylindrical(
            points.get(0), Direction.of(Vectors.plus(points.get(1), -1, points.get(0))));
      }
      Axes axes =
          Axes.of(
              Direction.of(Vectors.plus(points.get(0), -1, points.get(2))),
              Direction.of(Vectors.plus(points.get(1), -1, points.get(2))));
      return position -> axes;
    } catch (IllegalArgumentException degenerate) {
      throw line.error("these points coincide or lie on one line, so they define no axes");
    }
  }

  private Orientation turned(Orientation system, Card card, int element) {
    Line line = card.data().get(1);
    List<String> fields = line.fields(0, 2, "an axis and an angle");
    int axis = fields.isEmpty() || fields.get(0).isEmpty() ? 1 : line.whole(fields.get(0));
    if (axis < 1 || axis > 3) {
      throw line.error("the axis of the turn is 1, 2 or 3");
    }
    String angle = fields.size() < 2 ? "" : fields.get(1);
    Line own = angle.matches("[A-Za-z_].*") ? distributed(angle, card, line, element) : line;
    double degrees =
        own.real(own.equals(line) ? angle : own.fields(2, 2, "an element and an angle").get(1));
    return position -> system.at(position).turnedAbout(axis, degrees);
  }

  /**
   * An element's line in a distribution. The last that names it counts, and a line with no element
   * is the default.
   */
  private Line distributed(String name, Card user, Line use, int element) {
    Card card =
        find("DISTRIBUTION", name, user, use)
            .allowing("NAME", "LOCATION=ELEMENT", "TABLE", "INPUT");
    Map<Integer, Line> lines =
        distributions.computeIfAbsent(
            geometry.scope(card).key(card.get("NAME")),
            key -> {
              Map<Integer, Line> read = new HashMap<>();
              for (Line line : card.data()) {
                String field = line.fields(2, 7, "an element and its numbers").get(0);
                (field.isEmpty() || field.equals("0")
                        ? List.of(ELSEWHERE)
                        : geometry.elements.resolve(field, geometry.scope(card), line))
                    .forEach(place -> read.put(place, line));
              }
              return read;
            });
    return Optional.ofNullable(lines.getOrDefault(element, lines.get(ELSEWHERE)))
        .orElseThrow(
            () ->
                card.line()
                    .error(
                        "the distribution has no line for element "
                            + geometry.entries.get(element).id()
                            + ", and no default"));
  }

  private Card find(String keyword, String name, Card user, Line line) {
    return geometry
        .scope(user)
        .find(name, key -> cards.containsKey(keyword + key))
        .map(key -> cards.get(keyword + key))
        .orElseThrow(() -> line.error("there is no *" + keyword + " " + Line.shown(name)));
  }
}
