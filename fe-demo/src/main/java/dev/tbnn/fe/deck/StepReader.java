package dev.tbnn.fe.deck;

import dev.tbnn.fe.Face;
import dev.tbnn.fe.Mesh;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads supports, loads and steps. What a step does not name stays as it was, unless OP=NEW. */
final class StepReader {

  private static final Map<String, List<Integer>> NAMED_SUPPORTS =
      Map.of(
          "ENCASTRE",
          List.of(1, 2, 3),
          "PINNED",
          List.of(1, 2, 3),
          "XSYMM",
          List.of(1),
          "YSYMM",
          List.of(2),
          "ZSYMM",
          List.of(3),
          "XASYMM",
          List.of(2, 3),
          "YASYMM",
          List.of(1, 3),
          "ZASYMM",
          List.of(1, 2));

  private final Geometry geometry;
  private final Mesh mesh;
  private final boolean[] used;
  private final Map<Integer, Integer> solids = new HashMap<>();
  private final List<Step> steps = new ArrayList<>();
  private final Map<Integer, Prescribed> displacements = new HashMap<>();
  private final Map<Integer, Prescribed> forces = new HashMap<>();
  private final Map<Face, Prescribed> pressures = new HashMap<>();

  /** Loads within one step add up, and then replace those of the steps before. */
  private final Map<Integer, Prescribed> newForces = new HashMap<>();

  private final Map<Face, Prescribed> newPressures = new HashMap<>();
  private final Map<String, Card> amplitudes = new HashMap<>();
  private double totalTime;
  private boolean supportsRenewed;
  private @Nullable Line opened;
  private Step.@Nullable Timing timing;

  StepReader(List<Card> cards, Geometry geometry, Mesh mesh) {
    this.geometry = geometry;
    this.mesh = mesh;
    used = mesh.usedNodes();
    IntStream.range(0, mesh.elements().size())
        .forEach(e -> solids.put(mesh.elements().get(e).id(), e));
    for (Card card : cards) {
      if (card.keyword().equals("AMPLITUDE") && amplitudes.put(card.get("NAME"), card) != null) {
        throw card.line().error("the amplitude " + card.get("NAME") + " is defined twice");
      }
    }
    cards.stream()
        .filter(card -> card.keyword().matches("(END)?STEP|STATIC|BOUNDARY|(C|D|DS)LOAD"))
        .forEach(this::read);
  }

  private void read(Card card) {
    if (card.keyword().equals("STEP") != (opened == null)
        && !(card.keyword().equals("BOUNDARY") && steps.isEmpty())) {
      throw card.line()
          .error(
              opened == null
                  ? card.title() + " belongs between *STEP and *END STEP"
                  : "the step before has no *END STEP");
    }
    switch (card.keyword()) {
      case "STEP" -> {
        opened = card.line();
        supportsRenewed = false;
        timing = null;
      }
      case "STATIC" -> timing = timing(card);
      case "BOUNDARY" -> readSupports(card);
      case "CLOAD" -> readForces(card);
      case "ENDSTEP" -> close(card.withoutData());
      default -> readPressures(card);
    }
  }

  List<Step> steps(Line last) {
    if (opened != null) {
      throw opened.error("the step has no *END STEP");
    } else if (steps.isEmpty()) {
      throw last.error("the deck ends with no *STEP");
    }
    return steps;
  }

  private void close(Card card) {
    Line line = Objects.requireNonNullElse(opened, card.line());
    if (timing == null) {
      throw line.error("the step has no *STATIC");
    }
    RigidMotions.find(mesh, displacements::containsKey)
        .ifPresent(
            motion -> {
              throw line.error("in this step " + motion + ". Add a *BOUNDARY");
            });
    forces.putAll(newForces);
    pressures.putAll(newPressures);
    newForces.clear();
    newPressures.clear();
    steps.add(
        new Step(
            line,
            timing,
            new HashMap<>(displacements),
            new HashMap<>(forces),
            new HashMap<>(pressures)));
    for (Map<?, Prescribed> values : List.of(displacements, forces, pressures)) {
      Step.Timing ended = timing;
      values.replaceAll((place, value) -> value.carriedOver(ended));
    }
    totalTime += timing.period();
    opened = null;
  }

  private Step.Timing timing(Card card) {
    if (card.data().size() > 1) {
      throw card.data().get(1).error("*STATIC has one data line");
    }
    double[] given = new double[4];
    for (Line line : card.data()) {
      List<String> fields =
          line.fields(
              0, 4, "the first increment, the period, and the least and the greatest increment");
      Arrays.setAll(given, i -> i < fields.size() ? line.real(fields.get(i)) : 0);
    }
    double period = given[1] == 0 ? 1 : given[1];
    double first = given[0] == 0 ? period : Math.min(given[0], period);
    boolean fixed = card.has("DIRECT");
    double most = fixed ? first : given[3] == 0 ? period : given[3];
    if (Arrays.stream(given).anyMatch(value -> value < 0) || period / most > Step.MAX_INCREMENTS) {
      throw card.data()
          .get(0)
          .error("the times must be positive, and give at most 100,000 increments");
    }
    return new Step.Timing(
        totalTime,
        Math.min(first, most),
        period,
        given[2] == 0 ? Math.min(first, 1e-5 * period) : given[2],
        most,
        fixed);
  }

  private void readSupports(Card card) {
    if (renews(card) && !supportsRenewed) {
      displacements.clear();
      supportsRenewed = true;
    }
    Optional<Amplitude> amplitude = amplitude(card);
    for (Line line : card.data()) {
      List<String> fields =
          line.fields(2, 4, "nodes, the first and the last degree of freedom, and a value");
      List<Integer> axes = NAMED_SUPPORTS.get(Card.squeezed(fields.get(1)));
      double value = fields.size() == 4 ? line.real(fields.get(3)) : 0;
      if (axes == null) {
        int first = line.whole(fields.get(1));
        int last = fields.size() < 3 || fields.get(2).isEmpty() ? first : line.whole(fields.get(2));
        if (first < 1 || last < first || last > 6 || (last > 3 && value != 0)) {
          throw line.error("solid elements have the degrees of freedom 1 to 3");
        }
        axes = IntStream.rangeClosed(first, Math.min(3, last)).boxed().toList();
      }
      for (int node : geometry.nodes.resolve(fields.get(0), geometry.scope(card), line)) {
        axes.forEach(
            axis -> displacements.put(3 * node + axis - 1, Prescribed.of(value, amplitude)));
      }
    }
  }

  private void readForces(Card card) {
    if (renews(card)) {
      forces.clear();
    }
    Optional<Amplitude> amplitude = amplitude(card);
    for (Line line : card.data()) {
      List<String> fields = line.fields(3, 3, "nodes, a degree of freedom and a force");
      int axis = line.whole(fields.get(1));
      for (int node : geometry.nodes.resolve(fields.get(0), geometry.scope(card), line)) {
        if (axis < 1 || axis > 3 || !used[node]) {
          throw line.error("a force acts along 1, 2 or 3, on a node of a solid element");
        }
        newForces.merge(
            3 * node + axis - 1,
            Prescribed.of(line.real(fields.get(2)), amplitude),
            Prescribed::plus);
      }
    }
  }

  private void readPressures(Card card) {
    if (renews(card)) {
      pressures.clear();
    }
    Optional<Amplitude> amplitude = amplitude(card);
    for (Line line : card.data()) {
      List<String> fields = line.fields(3, 3, "a place, a kind of load and a pressure");
      for (Geometry.Side side :
          fields.get(1).equalsIgnoreCase("P")
              ? geometry.surface(fields.get(0), card, line)
              : List.of(new Geometry.Side(line, geometry.scope(card)))) {
        addPressure(side.line(), side.scope(), Prescribed.of(line.real(fields.get(2)), amplitude));
      }
    }
  }

  private void addPressure(Line line, Scope scope, Prescribed pressure) {
    List<String> fields = line.fields(2, 3, "elements and a side, such as S1");
    String label = Card.squeezed(fields.get(1));
    int side = label.matches("[PS][1-6]") ? label.charAt(1) - '1' : Integer.MAX_VALUE;
    for (int place : geometry.elements.resolve(fields.get(0), scope, line)) {
      int id = geometry.entries.get(place).id();
      Integer element = solids.get(id);
      if (element == null || side >= mesh.elements().get(element).type().sides()) {
        throw line.error("element " + id + " is no solid with a side " + Line.shown(label));
      }
      newPressures.merge(new Face(element, side), pressure, Prescribed::plus);
    }
  }

  private Optional<Amplitude> amplitude(Card card) {
    return Optional.of(card)
        .filter(given -> given.has("AMPLITUDE"))
        .map(
            given ->
                Amplitude.of(
                    Optional.ofNullable(amplitudes.get(given.get("AMPLITUDE")))
                        .orElseThrow(
                            () ->
                                given
                                    .line()
                                    .error(
                                        "there is no amplitude "
                                            + Line.shown(given.get("AMPLITUDE"))))));
  }

  private static boolean renews(Card card) {
    return card.is("OP", "NEW");
  }
}
