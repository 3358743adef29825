package dev.tbnn.training.internal.region;

import dev.tbnn.api.math.Vectors;
import dev.tbnn.training.Curve;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.DoubleFunction;

/** How much of the space of states some data explore. States are principal logarithmic strains. */
public final class Coverage {
  /** A state counts if its strain reaches this share of the largest. */
  private static final double REACH = 0.2;

  /** Up to so many paths are no more than lab tests would give. */
  private static final int FEW = 3;

  private static final int SHELLS = 6;

  /** States of like size lie on one path if their directions from rest are within 7°. */
  private static final double SAME_DIRECTION = Math.cos(Math.toRadians(7));

  private Coverage() {}

  /** Whether all states are nearest to the same one of uniaxial, planar and equibiaxial tension. */
  public static boolean hasOneMode(List<double[]> strains) {
    List<State> states = strains.stream().map(State::of).toList();
    double enough = REACH * states.stream().mapToDouble(State::size).max().orElse(0);
    return states.stream()
            .filter(state -> state.size() >= enough)
            .mapToLong(state -> Math.round(state.mode()))
            .distinct()
            .count()
        < 2;
  }

  /**
   * The number of paths from rest that the states lie on, if they are few. Paths may bend, so
   * directions are compared only among states of like size.
   */
  public static OptionalInt pathCountIfFew(List<double[]> strains) {
    double largest = Math.sqrt(strains.stream().mapToDouble(Vectors::squaredNorm).max().orElse(0));
    Map<Integer, List<double[]>> directionsByShell = new HashMap<>();
    int most = 1;
    for (double[] strain : strains) {
      double size = Math.sqrt(Vectors.squaredNorm(strain));
      if (size > REACH * largest) {
        double[] direction = Arrays.stream(strain).sorted().map(e -> e / size).toArray();
        List<double[]> known =
            directionsByShell.computeIfAbsent(
                Math.min(SHELLS - 1, (int) (SHELLS * size / largest)), shell -> new ArrayList<>());
        if (known.stream().allMatch(other -> Vectors.dot(other, direction) < SAME_DIRECTION)) {
          known.add(direction);
          most = Math.max(most, known.size());
        }
        if (most > FEW) {
          return OptionalInt.empty();
        }
      }
    }
    return OptionalInt.of(most);
  }

  /**
   * The one point of a test at which its {@link State#size} is the given one.
   *
   * @param direction 1 for tension, and −1 for compression
   */
  public static Curve testOfSize(Curve.Mode mode, int direction, double poisson, double size) {
    DoubleFunction<Curve> test =
        strain ->
            new Curve(
                    mode,
                    List.of(
                        new Curve.Point(mode.load().rest() + Math.expm1(direction * strain), 0)))
                .withPoisson(poisson);
    double strain = 0;
    for (double step = 1; step > 1e-4; step /= 2) {
      Curve trial = test.apply(strain + step);
      strain += State.of(trial.strains(trial.points().get(0))).size() <= size ? step : 0;
    }
    return test.apply(strain);
  }
}
