package dev.tbnn.fe.deck;

import dev.tbnn.api.math.Vectors;
import dev.tbnn.fe.ElementType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The nodes, elements, sets and surfaces of a deck. */
final class Geometry {
  /** An element as it was read. One of a type that is not supported has no nodes. */
  record Entry(int id, String type, int[] nodeIds, Line line) {}

  final NamedSets nodes = new NamedSets("node");
  final NamedSets elements = new NamedSets("element");
  final List<double[]> positions = new ArrayList<>();
  final List<Integer> nodeIds = new ArrayList<>();
  final List<Entry> entries = new ArrayList<>();

  /** The name of the one instance and a dot, or an empty text. */
  private final String instance;

  private final Map<String, Card> surfaces = new HashMap<>();

  Geometry(String instance) {
    this.instance = instance;
  }

  static Optional<ElementType> type(String name) {
    return Stream.of(ElementType.values()).filter(type -> type.name().equals(name)).findFirst();
  }

  void readNodes(Card card, String prefix) {
    card.allowing("NSET", "INPUT", "SYSTEM=R");
    Set<Integer> set =
        card.find("NSET").map(name -> nodes.set(prefix + name)).orElseGet(HashSet::new);
    for (Line line : card.data()) {
      List<String> fields = line.fields(2, 4, "a node's number and its three coordinates");
      nodeIds.add(line.whole(fields.get(0)));
      nodes.define(nodeIds.get(positions.size()), line);
      set.add(positions.size());
      positions.add(
          IntStream.rangeClosed(1, 3)
              .mapToDouble(i -> i < fields.size() ? line.real(fields.get(i)) : 0)
              .toArray());
    }
  }

  void readElements(Card card, String prefix) {
    String name = card.allowing("TYPE", "ELSET", "INPUT").get("TYPE");
    int count = type(name).map(ElementType::nodes).orElse(0);
    Set<Integer> set =
        card.find("ELSET").map(given -> elements.set(prefix + given)).orElseGet(HashSet::new);
    if (count == 0 && name.matches("D?C3D.*")) {
      throw card.line().error(unsupported(name));
    }
    for (int at = 0; at < card.data().size(); at++) {
      Line line = card.data().get(at);
      List<String> fields = line.fields();
      while (at + 1 < card.data().size()
          && (fields.size() >= 8 || card.data().get(at).text().endsWith(","))
          && fields.size() <= count) {
        fields.addAll(card.data().get(++at).fields());
      }
      if (fields.isEmpty() || (count > 0 && fields.size() != count + 1)) {
        throw line.error("a " + name + " element has its number and " + count + " nodes");
      }
      elements.define(line.whole(fields.get(0)), line);
      set.add(entries.size());
      entries.add(
          new Entry(
              line.whole(fields.get(0)),
              name,
              fields.subList(1, count + 1).stream().mapToInt(line::whole).toArray(),
              line));
    }
  }

  static String unsupported(String type) {
    return "the element type "
        + Line.shown(type)
        + " is not supported, only "
        + List.of(ElementType.values())
        + ". For rubber, use C3D8H or C3D20R";
  }

  void readSet(Card card, String prefix) {
    card.allowing(card.keyword(), "GENERATE", "INSTANCE", "INTERNAL", "UNSORTED");
    NamedSets sets = card.keyword().equals("NSET") ? nodes : elements;
    Set<Integer> set = sets.set(prefix + card.get(card.keyword()));
    for (Line line : card.data()) {
      if (card.has("GENERATE")) {
        set.addAll(sets.range(line));
      } else {
        line.fields().stream()
            .filter(field -> !field.isEmpty())
            .forEach(
                field ->
                    set.addAll(
                        sets.resolve(
                            field, card.has("INSTANCE") ? instance : prefix, instance, line)));
      }
    }
  }

  void readSurface(Card card, String prefix) {
    surfaces.put(prefix + card.allowing("NAME", "TYPE", "INTERNAL").get("NAME"), card);
  }

  /** The lines of a surface: each has elements, and a side such as S2. */
  List<Line> surface(String name, Line line) {
    Card card = surfaces.get(name.toUpperCase(Locale.ROOT));
    if (card == null) {
      throw line.error("there is no surface " + Line.shown(name));
    }
    return card.allowing("NAME", "TYPE=ELEMENT", "INTERNAL").data();
  }

  List<Integer> nodes(String field, Line line) {
    return nodes.resolve(field, "", instance, line);
  }

  List<Integer> elements(String field, String prefix, Line line) {
    return elements.resolve(field, prefix, instance, line);
  }

  /** An instance's shift, and then its turn about the axis through two points. */
  void position(Card card) {
    for (int at = 0; at < card.data().size(); at++) {
      Line line = card.data().get(at);
      double[] v =
          line
              .fields(
                  at == 0 ? 3 : 7,
                  at == 0 ? 3 : 7,
                  "a shift, or on the next line two points and an angle")
              .stream()
              .mapToDouble(line::real)
              .toArray();
      positions.replaceAll(x -> v.length == 3 ? Vectors.plus(x, 1, v) : turned(x, v));
    }
  }

  private static double[] turned(double[] x, double[] turn) {
    double[] axis = Vectors.plus(Arrays.copyOfRange(turn, 3, 6), -1, turn);
    double[] n = Vectors.times(1 / Math.sqrt(Vectors.squaredNorm(axis)), axis);
    double[] r = Vectors.plus(x, -1, turn);
    double cos = Math.cos(Math.toRadians(turn[6]));
    double sin = Math.sin(Math.toRadians(turn[6]));
    return IntStream.range(0, 3)
        .mapToDouble(
            i ->
                turn[i]
                    + cos * r[i]
                    + (1 - cos) * Vectors.dot(n, r) * n[i]
                    + sin * (n[(i + 1) % 3] * r[(i + 2) % 3] - n[(i + 2) % 3] * r[(i + 1) % 3]))
        .toArray();
  }
}
