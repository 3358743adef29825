package dev.tbnn.api.check;

import dev.tbnn.api.Deformation;
import dev.tbnn.api.math.Tensors;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** The states at which materials go wrong, and seeded random ones. */
final class CheckStates {
  /**
   * A state to check.
   *
   * @param spherical whether dev C is 0 or within 1e-8 of it
   */
  record State(String name, Deformation f, boolean spherical) {}

  private static final int RANDOM_STATES = 24;

  private CheckStates() {}

  /** The states, at a share of their usual strain. */
  static List<State> all(Random random, double size) {
    List<State> states = new ArrayList<>();
    for (State state :
        List.of(
            new State("rest", new Deformation(), true),
            new State("dilatation", stretched(size, 1.08, 1.08, 1.08), true),
            new State("compaction", stretched(size, 0.92, 0.92, 0.92), true),
            new State("two equal stretches", stretched(size, 1.2, 0.93, 0.93), false),
            new State("two equal stretches", stretched(size, 1.1, 0.85, 1.1), false))) {
      double[] f = state.f().toArray();
      double[] turned =
          Tensors.multiply(
              RandomStates.rotation(random), Tensors.multiply(f, RandomStates.rotation(random)));
      states.add(state);
      states.add(
          new State(
              "1e-8 from " + state.name(),
              RandomStates.near(state.f(), 1e-8, random),
              state.spherical()));
      states.add(new State(state.name() + ", rotated", Deformation.of(turned), state.spherical()));
    }
    for (int i = 0; i < RANDOM_STATES; i++) {
      states.add(
          new State(
              "random state", RandomStates.near(new Deformation(), 0.2 * size, random), false));
    }
    return states;
  }

  private static Deformation stretched(double size, double first, double second, double third) {
    return Deformation.ofStretches(
        Math.pow(first, size), Math.pow(second, size), Math.pow(third, size));
  }
}
