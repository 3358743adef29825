package dev.tbnn.fe.deck;

import dev.tbnn.fe.Face;
import dev.tbnn.fe.Loading;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A static step. Its maps are by degree of freedom or by face.
 *
 * @param line where it starts
 * @param timing its increments
 * @param displacements what is prescribed
 * @param forces the concentrated loads
 * @param pressures the distributed loads
 */
record Step(
    Line line,
    Timing timing,
    Map<Integer, Prescribed> displacements,
    Map<Integer, Prescribed> forces,
    Map<Face, Prescribed> pressures) {
  static final int MAX_INCREMENTS = 100_000;

  /**
   * The total time at its start, and the data of *STATIC. With {@code fixed}, the increments never
   * grow beyond the first.
   */
  record Timing(
      double start, double first, double period, double least, double most, boolean fixed) {}

  /**
   * The loading from 0 to 1, which goes on from the end of the step before. The reaction of a
   * support that is taken away fades as a force.
   */
  Loading loading(Step before, double[] startDisplacements, double[] startReactions) {
    int size = startDisplacements.length;
    boolean[] held = new boolean[size];
    displacements.keySet().forEach(dof -> held[dof] = true);
    Prescribed[] targets = byPlace(displacements, size);
    Prescribed[] loads = byPlace(forces, size);
    double[] startLoads =
        Stream.of(byPlace(before.forces, size))
            .mapToDouble(force -> force.at(1, 0, before.timing))
            .toArray();
    return new Loading() {
      @Override
      public boolean holds(int node, int axis) {
        return held[3 * node + axis];
      }

      @Override
      public double displacement(int node, int axis, double load) {
        return targets[3 * node + axis].at(load, startDisplacements[3 * node + axis], timing);
      }

      @Override
      public double force(int node, int axis, double load) {
        int dof = 3 * node + axis;
        return loads[dof].at(load, startLoads[dof], timing)
            + (held[dof] ? 0 : (1 - load) * startReactions[dof]);
      }

      @Override
      public Map<Face, Double> pressures(double load) {
        return Stream.concat(before.pressures.keySet().stream(), pressures.keySet().stream())
            .distinct()
            .collect(
                Collectors.toMap(
                    face -> face,
                    face ->
                        pressures
                            .getOrDefault(face, Prescribed.ZERO)
                            .at(
                                load,
                                before
                                    .pressures
                                    .getOrDefault(face, Prescribed.ZERO)
                                    .at(1, 0, before.timing),
                                timing)));
      }
    };
  }

  private static Prescribed[] byPlace(Map<Integer, Prescribed> values, int size) {
    return IntStream.range(0, size)
        .mapToObj(dof -> values.getOrDefault(dof, Prescribed.ZERO))
        .toArray(Prescribed[]::new);
  }
}
