package dev.tbnn.training;

import dev.tbnn.api.Moduli;
import dev.tbnn.training.internal.region.Coverage;
import dev.tbnn.training.internal.region.State;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/**
 * The standard test that would add most to some curves: the one whose end lies farthest from every
 * measured state, when each goes to the largest measured Ī₁.
 *
 * @param name as in {@link LabTest}
 * @param mode the kind of test
 * @param load the stretch or the volume ratio to go to
 */
public record NextTest(String name, Curve.Mode mode, double load) {
  /** A test adds little if its end is nearer to the data than this share of their extent. */
  private static final double NEAR = 0.2;

  /**
   * Chooses a test; none if the curves cover them all.
   *
   * @param moduli the material's. A compressible one may also need compression and a volumetric
   *     test.
   */
  public static Optional<NextTest> after(List<Curve> curves, Moduli moduli) {
    boolean compressible = moduli.poisson() < Moduli.FOAM_BELOW;
    double poisson = compressible ? moduli.poisson() : 0.5;
    List<State> measured =
        curves.stream()
            .filter(curve -> compressible || curve.mode() != Curve.Mode.VOLUMETRIC)
            .map(curve -> curve.withPoisson(poisson))
            .flatMap(curve -> curve.points().stream().map(point -> State.of(curve.strains(point))))
            .toList();
    double size = measured.stream().mapToDouble(State::size).max().orElse(0);
    // A foam can be compressed much further than it can be stretched.
    double tension =
        measured.stream()
            .filter(state -> compressible && state.j() > 1)
            .mapToDouble(State::size)
            .max()
            .orElse(size);
    List<Curve> candidates = new ArrayList<>();
    for (Curve.Mode mode :
        List.of(Curve.Mode.UNIAXIAL, Curve.Mode.EQUIBIAXIAL, Curve.Mode.PLANAR)) {
      candidates.add(Coverage.testOfSize(mode, 1, poisson, tension));
    }
    if (compressible) {
      Curve compression = Coverage.testOfSize(Curve.Mode.UNIAXIAL, -1, poisson, size);
      candidates.add(compression);
      candidates.add(
          new Curve(
              Curve.Mode.VOLUMETRIC,
              List.of(new Curve.Point(Math.min(0.9, end(compression).j()), 0))));
    }
    ToDoubleFunction<Curve> gap =
        test ->
            measured.stream()
                .mapToDouble(state -> distance(state, end(test), compressible))
                .min()
                .orElse(0);
    return candidates.stream()
        .max(Comparator.comparingDouble(gap))
        .filter(test -> gap.applyAsDouble(test) > NEAR * size)
        .map(
            test -> {
              double load = test.points().get(0).load();
              return new NextTest(LabTest.name(test.mode(), load > 1 ? 1 : -1), test.mode(), load);
            });
  }

  private static State end(Curve test) {
    return State.of(test.strains(test.points().get(0)));
  }

  /** In a plane in which the three standard tests are rays 30° apart, as in logarithmic strain. */
  private static double distance(State a, State b, boolean withVolume) {
    double angle = Math.toRadians(30) * (a.mode() - b.mode());
    double shape = Math.hypot(a.size() - b.size() * Math.cos(angle), b.size() * Math.sin(angle));
    return Math.hypot(shape, withVolume ? Math.log(a.j() / b.j()) : 0);
  }
}
