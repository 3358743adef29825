package dev.tbnn.fe.deck;

import dev.tbnn.api.math.Vectors;
import dev.tbnn.fe.ElementType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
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

  /** A line of a surface: elements, and a side such as S2. */
  record Side(Line line, Scope scope) {}

  private final IdentityHashMap<Card, Scope> scopes;
  private final Map<String, List<Card>> surfaces = new HashMap<>();
  private final Set<Card> setsRead = Collections.newSetFromMap(new IdentityHashMap<>());

  /** Takes a point of the part to its place in the assembly. */
  private UnaryOperator<double[]> placement = UnaryOperator.identity();

  /** Reads the nodes and elements first, so that sets may come before them. */
  Geometry(List<Card> cards) {
    scopes = Scope.ofEach(cards);
    for (Card card : cards) {
      switch (card.keyword()) {
        case "NODE" -> readNodes(card);
        case "ELEMENT" -> readElements(card);
        case "NSET", "ELSET" ->
            setsOf(card).announce(scope(card).key(card.get(card.keyword())), () -> readSet(card));
        case "SURFACE" ->
            surfaces
                .computeIfAbsent(scope(card).key(card.get("NAME")), key -> new ArrayList<>())
                .add(card);
        case "INSTANCE" -> position(card);
        default -> {}
      }
    }
    cards.stream().filter(card -> card.keyword().matches("NSET|ELSET")).forEach(this::readSet);
    positions.replaceAll(placement);
  }

  Scope scope(Card card) {
    return Objects.requireNonNull(scopes.get(card));
  }

  /** A card's point in the assembly. */
  double[] placed(double[] point, Card card) {
    return scope(card).inPart() ? placement.apply(point) : point;
  }

  /** A brick with reduced integration is solved as the one with mean dilatation. */
  static Optional<ElementType> type(String name) {
    return Stream.of(ElementType.values())
        .filter(type -> type.name().equals(name.replaceFirst("^C3D8RH?$", "C3D8H")))
        .findFirst();
  }

  private void readNodes(Card card) {
    Set<Integer> set =
        card.find("NSET").map(name -> nodes.set(scope(card).key(name))).orElseGet(HashSet::new);
    for (Line line : card.data()) {
      List<String> fields = line.fields(1, 4, "a node's number and its three coordinates");
      nodeIds.add(line.whole(fields.get(0)));
      nodes.define(nodeIds.get(positions.size()), line);
      set.add(positions.size());
      positions.add(
          IntStream.rangeClosed(1, 3)
              .mapToDouble(i -> i < fields.size() ? line.real(fields.get(i)) : 0)
              .toArray());
    }
  }

  private void readElements(Card card) {
    String name = card.get("TYPE");
    int count = type(name).map(ElementType::nodes).orElse(0);
    Set<Integer> set =
        card.find("ELSET")
            .map(given -> elements.set(scope(card).key(given)))
            .orElseGet(HashSet::new);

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

  private NamedSets setsOf(Card card) {
    return card.keyword().equals("NSET") ? nodes : elements;
  }

  private void readSet(Card card) {
    if (!setsRead.add(card)) {
      return;
    }
    Scope own = scope(card);
    if (card.has("INSTANCE") && !own.instance().equals(card.get("INSTANCE") + ".")) {
      throw card.line().error("there is no instance " + Line.shown(card.get("INSTANCE")));
    }
    Scope members = card.has("INSTANCE") ? new Scope(own.instance(), true) : own;
    NamedSets sets = setsOf(card);
    List<Integer> places = new ArrayList<>();
    for (Line line : card.data()) {
      if (card.has("GENERATE")) {
        places.addAll(sets.range(line));
      } else {
        line.fields().stream()
            .filter(field -> !field.isEmpty())
            .forEach(field -> places.addAll(sets.resolve(field, members, line)));
      }
    }
    sets.set(own.key(card.get(card.keyword()))).addAll(places);
  }

  /** The sides of the surface that a line of a card names. */
  List<Side> surface(String name, Card user, Line line) {
    return scope(user)
        .find(name, surfaces::containsKey)
        .map(surfaces::get)
        .orElseThrow(() -> line.error("there is no surface " + Line.shown(name)))
        .stream()
        .flatMap(
            card ->
                card.allowing("NAME", "TYPE=ELEMENT", "INTERNAL").data().stream()
                    .map(side -> new Side(side, scope(card))))
        .toList();
  }

  /** An instance's shift, and then its turn about the axis through two points. */
  private void position(Card card) {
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
      if (at > 1 || (at == 1 && Arrays.equals(v, 0, 3, v, 3, 6))) {
        throw line.error("an instance has a shift, and a turn about two different points");
      }
      UnaryOperator<double[]> before = placement;
      placement = x -> v.length == 3 ? Vectors.plus(x, 1, v) : turned(before.apply(x), v);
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
