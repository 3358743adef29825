package dev.tbnn.fe;

import dev.tbnn.api.Axes;
import dev.tbnn.api.BadInputException;
import dev.tbnn.api.Batch;
import dev.tbnn.api.Deformation;
import dev.tbnn.api.Evaluator;
import dev.tbnn.api.Material;
import dev.tbnn.api.Response;
import dev.tbnn.api.Status;
import dev.tbnn.api.math.Vectors;
import dev.tbnn.fe.internal.BlockMatrix;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Sums the elements on several threads. Neighbouring elements of one kind form a group, which is
 * one batch call of the material. Groups of one colour share no node, and the colours take turns,
 * so the order of every sum is the same for any number of threads.
 */
final class Assembler {
  /**
   * The mesh's response to displacements.
   *
   * @param displacements those of every degree of freedom
   * @param forces the internal forces, less the pressures' loads
   * @param stiffness their derivative
   * @param pressures for each element, the linearised pressures that it needs
   */
  record State(
      double[] displacements,
      double[] forces,
      BlockMatrix stiffness,
      List<List<Pressure>> pressures) {}

  /** Sees an integration point. */
  interface Visitor {
    void visit(int element, double volume, Deformation f, Response response);
  }

  private record Group(int start, int end) {}

  private static final int GROUP_POINTS = 128;

  private final Mesh mesh;
  private final BlockMatrix pattern;
  private final List<Boolean> stiff;
  private final IntegrationPoint[][] points;
  private final List<List<Group>> colours = new ArrayList<>();

  /** For each thread, an evaluator for each material. */
  private final List<List<Evaluator>> evaluators;

  Assembler(Mesh mesh, List<Material> materials, int threads) {
    this.mesh = mesh;
    stiff =
        materials.stream()
            .map(
                material ->
                    material.evaluate(new Deformation()).status() == Status.OK
                        && material.moduli().isNearlyIncompressible())
            .toList();
    points =
        mesh.elements().stream()
            .map(element -> IntegrationPoint.of(mesh.nodes(), element))
            .toArray(IntegrationPoint[][]::new);
    for (int e = 0; e < points.length; e++) {
      if (!Stream.of(points[e]).allMatch(point -> point.volume() > 0)) {
        throw new BadInputException(
            "Element "
                + mesh.elements().get(e).id()
                + " is inverted or flat. Check the order of its nodes.");
      }
    }
    pattern =
        BlockMatrix.coupling(
            mesh.nodes().length, mesh.elements().stream().map(Element::nodes).toList());
    evaluators =
        Stream.generate(() -> materials.stream().map(Material::newEvaluator).toList())
            .limit(threads)
            .toList();
    colourGroups();
  }

  private void colourGroups() {
    List<BitSet> taken = new ArrayList<>();
    List<Element> elements = mesh.elements();
    for (int start = 0, end = 0; start < elements.size(); start = end) {
      Element first = elements.get(start);
      BitSet nodes = new BitSet();
      for (;
          end < elements.size()
              && (end - start) * points[start].length < GROUP_POINTS
              && elements.get(end).type() == first.type()
              && elements.get(end).material() == first.material();
          end++) {
        IntStream.of(elements.get(end).nodes()).forEach(nodes::set);
      }
      int colour = 0;
      while (colour < taken.size() && taken.get(colour).intersects(nodes)) {
        colour++;
      }
      if (colour == taken.size()) {
        taken.add(new BitSet());
        colours.add(new ArrayList<>());
      }
      taken.get(colour).or(nodes);
      colours.get(colour).add(new Group(start, end));
    }
  }

  BlockMatrix pattern() {
    return pattern;
  }

  /** The mean volume of an element. */
  double elementVolume() {
    return Stream.of(points).flatMap(Stream::of).mapToDouble(IntegrationPoint::volume).sum()
        / points.length;
  }

  /** Assembles. The state of the Newton iteration before, if given, steadies the pressures. */
  State assemble(double[] displacements, Map<Face, Double> pressures, @Nullable State last)
      throws StepFailure {
    State state =
        new State(
            displacements,
            new double[mesh.size()],
            pattern.zero(),
            new ArrayList<>(Collections.nCopies(points.length, List.of())));
    SortedMap<Integer, String> failures = new ConcurrentSkipListMap<>();
    for (List<Group> colour : colours) {
      AtomicInteger next = new AtomicInteger();
      evaluators.subList(0, Math.min(evaluators.size(), colour.size())).parallelStream()
          .forEach(
              own -> {
                for (int at = next.getAndIncrement();
                    at < colour.size();
                    at = next.getAndIncrement()) {
                  add(colour.get(at), own, pressures, last, state, failures);
                }
              });
    }
    if (!failures.isEmpty()) {
      throw new StepFailure(
          "in element " + failures.firstKey() + ", " + failures.get(failures.firstKey()));
    }
    return state;
  }

  private void add(
      Group group,
      List<Evaluator> own,
      Map<Face, Double> pressures,
      @Nullable State last,
      State state,
      Map<Integer, String> failures) {
    int count = points[group.start].length;
    Batch batch = new Batch(count * (group.end - group.start));
    SolidElement[] solids = new SolidElement[group.end - group.start];
    Arrays.setAll(solids, i -> solid(group.start + i, state.displacements));
    for (int p = 0; p < batch.size(); p++) {
      System.arraycopy(
          solids[p / count].deformation(p % count), 0, batch.deformationGradients(), 9 * p, 9);
      Axes axes = points[group.start + p / count][p % count].axes();
      if (!axes.equals(Axes.IDENTITY)) {
        System.arraycopy(axes.toArray(), 0, batch.axes(), 9 * p, 9);
      }
    }
    if (own.get(mesh.elements().get(group.start).material()).evaluate(batch) > 0) {
      IntStream.range(0, batch.size())
          .filter(p -> batch.status(p) != Status.OK)
          .forEach(
              p ->
                  failures.put(
                      mesh.elements().get(group.start + p / count).id(),
                      batch.status(p).description()));
      return;
    }
    for (int e = group.start; e < group.end; e++) {
      Element element = mesh.elements().get(e);
      SolidElement solid = solids[e - group.start];
      state.pressures.set(
          e,
          solid.integrate(
              batch,
              count * (e - group.start),
              stiff.get(element.material()),
              last == null ? List.of() : last.pressures.get(e)));
      for (int side = 0; !pressures.isEmpty() && side < element.type().sides(); side++) {
        Double pressure = pressures.get(new Face(e, side));
        if (pressure != null) {
          double[] positions = gather(element, state.displacements);
          Arrays.setAll(positions, k -> positions[k] + mesh.nodes()[element.nodes()[k / 3]][k % 3]);
          FacePressure.subtract(
              element.type(), side, pressure, positions, solid.forces, solid.stiffness);
        }
      }
      for (int k = 0; k < solid.forces.length; k++) {
        state.forces[3 * element.nodes()[k / 3] + k % 3] += solid.forces[k];
      }
      state.stiffness.add(element.nodes(), solid.stiffness);
    }
  }

  /** Visits every integration point, at displacements that have been assembled. */
  void forEachPoint(double[] displacements, Visitor visitor) {
    Response response = new Response();
    Deformation f = new Deformation();
    for (int e = 0; e < points.length; e++) {
      SolidElement solid = solid(e, displacements);
      for (int p = 0; p < points[e].length; p++) {
        evaluators
            .get(0)
            .get(mesh.elements().get(e).material())
            .evaluateStress(f.set(solid.deformation(p), 0).setAxes(points[e][p].axes()), response);
        visitor.visit(e, points[e][p].volume(), f, response);
      }
    }
  }

  List<ElementResult> results(double[] displacements) {
    // For each element: the integrals of σ and of 1 over the deformed volume, the volume at rest,
    // and a count.
    double[][] sums = new double[points.length][9];
    double[] stress = new double[6];
    forEachPoint(
        displacements,
        (element, volume, f, response) -> {
          response.kirchhoffStress(stress);
          for (int k = 0; k < 6; k++) {
            sums[element][k] += volume * stress[k];
          }
          sums[element][6] += volume * f.determinant();
          sums[element][7] += volume;
          sums[element][8] += response.inDomain() ? 0 : 1;
        });
    return IntStream.range(0, sums.length)
        .mapToObj(
            e ->
                new ElementResult(
                    Vectors.times(1 / sums[e][6], Arrays.copyOf(sums[e], 6)),
                    sums[e][6] / sums[e][7],
                    points[e].length,
                    (int) sums[e][8]))
        .toList();
  }

  private SolidElement solid(int element, double[] displacements) {
    return new SolidElement(
        mesh.elements().get(element),
        points[element],
        gather(mesh.elements().get(element), displacements));
  }

  private static double[] gather(Element element, double[] displacements) {
    double[] own = new double[3 * element.nodes().length];
    for (int a = 0; a < element.nodes().length; a++) {
      System.arraycopy(displacements, 3 * element.nodes()[a], own, 3 * a, 3);
    }
    return own;
  }
}
