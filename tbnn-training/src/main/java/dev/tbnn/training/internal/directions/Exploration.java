package dev.tbnn.training.internal.directions;

import dev.tbnn.api.Symmetry;
import dev.tbnn.api.math.Tensors;
import dev.tbnn.model.definition.Region;
import dev.tbnn.training.internal.region.Regions;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Which directions and planes some states explore, given the symmetry. */
final class Exploration {
  /** A stretch or a shear is tested if it reaches this share of the largest. */
  private static final double REACH = 0.1;

  /** The region goes beyond each component by this share of the largest. */
  private static final double MARGIN = 0.05;

  private static final double UNBOUNDED = 1e30;

  private final Symmetry symmetry;
  private final List<Reading> readings;
  private final double largest;

  Exploration(Symmetry symmetry, List<Reading> readings) {
    this.symmetry = symmetry;
    this.readings = readings;
    largest =
        IntStream.range(0, 6)
            .mapToDouble(k -> most(c -> Math.abs(c[k] - (k < 3 ? 1 : 0))))
            .max()
            .orElse(0);
  }

  private double most(ToDoubleFunction<double[]> ofState) {
    return readings.stream().map(Reading::c).mapToDouble(ofState).reduce(-UNBOUNDED, Math::max);
  }

  /** The components of C that the symmetry exchanges with one. */
  private IntStream alike(int k) {
    return symmetry == Symmetry.CUBIC ? IntStream.range(k / 3 * 3, k / 3 * 3 + 3) : IntStream.of(k);
  }

  private double greatest(int k) {
    return alike(k)
        .mapToDouble(other -> most(c -> Region.components(c, new double[8])[other]))
        .max()
        .orElse(0);
  }

  private double least(int k) {
    return alike(k).mapToDouble(other -> -most(c -> -c[other])).min().orElse(1);
  }

  /**
   * Whether the symmetry leaves one of the {@link Region#components} as it is, or exchanges it with
   * another.
   */
  private boolean counts(int k) {
    return symmetry == Symmetry.TRANSVERSE ? k == 0 || k > 5 : k < 6;
  }

  /** Whether a test shears the plane of two axes, 0 to 2, that are not the same. */
  boolean shears(int i, int j) {
    return isSheared(Tensors.packed(i, j));
  }

  private boolean isSheared(int k) {
    return Math.sqrt(greatest(k)) >= REACH * largest;
  }

  Region region(boolean compressible) {
    List<double[]> strains = readings.stream().map(Reading::strains).toList();
    Region hull = compressible ? Regions.around(strains) : Regions.aroundShapesAndVolumes(strains);
    double margin = MARGIN * largest;
    double[] bounds = new double[Region.BOUNDS];
    for (int k = 0; k < 8; k++) {
      bounds[3 + k] =
          !counts(k)
              ? UNBOUNDED
              : k < 3
                  ? Math.max(1, greatest(k)) + margin
                  : Math.pow(Math.sqrt(greatest(k)) + margin, 2);
      if (k < 3 && counts(k)) {
        bounds[k] = Math.min(1, least(k)) / (1 + margin);
      }
    }
    return new Region(hull.kind(), hull.slabs(), bounds);
  }

  /** What the tests leave undetermined, as sentences. */
  List<String> gaps() {
    List<String> gaps = new ArrayList<>();
    boolean transverse = symmetry == Symmetry.TRANSVERSE;
    List<String> planes =
        IntStream.range(3, 8)
            .filter(k -> counts(k) && !isSheared(k))
            .mapToObj(
                k ->
                    k == 6
                        ? "12"
                        : k == 7 ? "23" : (Tensors.row(k) + 1) + "" + (Tensors.column(k) + 1))
            .toList();
    if (!planes.isEmpty()) {
      gaps.add(
          "No test shears the "
              + listed("plane", "planes", planes)
              + ", so the shear stiffness there is undetermined"
              + (symmetry == Symmetry.ORTHOTROPIC && planes.contains("12")
                  ? ", and so is the angle of any fibres"
                  : "")
              + ". A shear test or an off-axis test would settle that.");
    }
    List<String> axes =
        IntStream.range(0, transverse ? 2 : 3)
            .filter(
                k ->
                    (transverse && k == 1
                                ? most(c -> (c[1] + c[2]) / 2 + Math.hypot((c[1] - c[2]) / 2, c[5]))
                                : greatest(k))
                            - 1
                        < REACH * largest)
            .mapToObj(k -> Integer.toString(k + 1))
            .toList();
    if (!axes.isEmpty()) {
      gaps.add(
          "No test stretches the "
              + listed("axis", "axes", axes)
              + ", so the stiffness in tension there is undetermined.");
    }
    return gaps;
  }

  private static String listed(String one, String several, List<String> names) {
    int last = names.size() - 1;
    return last == 0
        ? one + " " + names.get(0)
        : several + " " + String.join(", ", names.subList(0, last)) + " and " + names.get(last);
  }
}
