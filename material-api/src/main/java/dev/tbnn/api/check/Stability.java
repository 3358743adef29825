package dev.tbnn.api.check;

import dev.tbnn.api.Deformation;
import dev.tbnn.api.Material;
import dev.tbnn.api.Response;
import dev.tbnn.api.Status;
import dev.tbnn.api.internal.FreeFaces;
import dev.tbnn.api.math.Vectors;
import dev.tbnn.api.path.Load;
import dev.tbnn.api.path.LoadPath;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Scans a material for the states at which a simulation stops being well posed. */
public final class Stability {
  private static final double STEP = 0.01;
  private static final int BISECTIONS = 24;
  private static final double[] LOG_VOLUMES = {
    0, 0.005, 0.015, 0.03, 0.06, 0.1, 0.2, 0.3, 0.45, 0.6, 0.8
  };
  private static final int SHAPES = 13;
  private static final int SIZES = 100;
  private static final double LARGEST_STRAIN = 3;

  private final Load load;
  private final FreeFaces faces;
  private final PrincipalResponse principal;
  private final Response response = new Response();

  private Stability(Material material, Load load) {
    this.load = load;
    faces = new FreeFaces(material.newEvaluator());
    principal = new PrincipalResponse(material.newEvaluator());
  }

  /**
   * The limits along the standard tests: stretches from 0.1 to 10, a shear of up to 10, and volume
   * ratios from 0.5 to 2.
   */
  public static List<PathLimits> paths(Material material) {
    List<PathLimits> limits = new ArrayList<>();
    for (Load load : List.of(Load.UNIAXIAL, Load.EQUIBIAXIAL, Load.PLANAR)) {
      limits.add(path(material, load, 10));
      limits.add(path(material, load, 0.1));
    }
    limits.add(path(material, Load.SIMPLE_SHEAR, 10));
    limits.add(path(material, Load.VOLUMETRIC, 2));
    limits.add(path(material, Load.VOLUMETRIC, 0.5));
    return limits;
  }

  /** The limits along one test, from rest to a load, in steps of about 1 % strain. */
  public static PathLimits path(Material material, Load load, double end) {
    return new Stability(material, load).walk(new LoadPath(load, load.rest(), end, 1).to());
  }

  /**
   * Strong ellipticity over the training region, grown by a factor in logarithmic strain. A
   * classical law's region is the whole grid: every shape up to a deviatoric strain of norm 3, at
   * |ln J| ≤ 0.8.
   */
  public static RegionScan region(Material material, double factor) {
    PrincipalResponse principal = new PrincipalResponse(material.newEvaluator());
    int states = 0;
    int failures = 0;
    double least = Double.POSITIVE_INFINITY;
    List<Double> nearest = List.of();
    for (double[] strain : grid()) {
      if (principal.at(stretched(strain, 1)).inDomain()) {
        Deformation f = stretched(strain, factor);
        states++;
        if (!(factor == 1 ? principal : principal.at(f)).isStronglyElliptic()) {
          failures++;
          if (Vectors.squaredNorm(strain) < least) {
            least = Vectors.squaredNorm(strain);
            nearest = List.of(f.get(0, 0), f.get(1, 1), f.get(2, 2));
          }
        }
      }
    }
    return new RegionScan(states, failures, nearest);
  }

  /** Whether a material is Drucker-stable at each of some states. */
  public static boolean isDruckerStable(Material material, List<Deformation> states) {
    PrincipalResponse principal = new PrincipalResponse(material.newEvaluator());
    return states.stream().allMatch(f -> principal.at(f).isDruckerStable());
  }

  /** Principal strains, closer together near rest. Isotropy leaves a sixth of the shapes. */
  private static List<double[]> grid() {
    List<double[]> strains = new ArrayList<>();
    for (double volume :
        DoubleStream.of(LOG_VOLUMES).flatMap(v -> DoubleStream.of(v, 0 - v)).distinct().toArray()) {
      for (int point = 0; point < SHAPES * SIZES; point++) {
        double angle = Math.PI / 3 * (point % SHAPES) / (SHAPES - 1);
        int ring = point / SHAPES + 1;
        double size = LARGEST_STRAIN * Math.pow((double) ring / SIZES, 2);
        strains.add(
            IntStream.range(0, 3)
                .mapToDouble(
                    i ->
                        volume / 3
                            + Math.sqrt(2.0 / 3) * size * Math.cos(angle - 2 * Math.PI * i / 3))
                .toArray());
      }
    }
    return strains;
  }

  private static Deformation stretched(double[] strain, double factor) {
    return Deformation.ofStretches(
        Math.exp(factor * strain[0]), Math.exp(factor * strain[1]), Math.exp(factor * strain[2]));
  }

  private PathLimits walk(double end) {
    List<Predicate<PrincipalResponse>> criteria =
        List.of(
            PrincipalResponse::inDomain,
            PrincipalResponse::isDruckerStable,
            PrincipalResponse::isStronglyElliptic);
    OptionalDouble[] limits = {
      OptionalDouble.empty(), OptionalDouble.empty(), OptionalDouble.empty()
    };
    Optional<Deformation> state = Optional.of(new Deformation());
    for (double last = load.rest(); last != end && state.isPresent(); ) {
      double step = STEP * (load.rest() == 0 ? 1 + Math.abs(last) : last);
      double next = end > last ? Math.min(end, last + step) : Math.max(end, last - step);
      Deformation before = state.get();
      state = solve(next, before);
      state.ifPresent(principal::at);
      boolean found = state.isPresent();
      List<Boolean> holds =
          criteria.stream().map(criterion -> found && criterion.test(principal)).toList();
      for (int c = 0; c < limits.length; c++) {
        if (limits[c].isEmpty() && !holds.get(c)) {
          limits[c] = OptionalDouble.of(bisect(last, next, before, criteria.get(c)));
        }
      }
      last = next;
    }
    return new PathLimits(load, end, limits[0], limits[1], limits[2]);
  }

  private double bisect(
      double good, double bad, Deformation near, Predicate<PrincipalResponse> criterion) {
    double low = good;
    double high = bad;
    for (int i = 0; i < BISECTIONS; i++) {
      double middle = (low + high) / 2;
      if (solve(middle, near).map(principal::at).filter(criterion).isPresent()) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private Optional<Deformation> solve(double value, Deformation near) {
    Deformation f = load.deformation(value);
    if (load.freeAxes() == 0) {
      return Optional.of(f);
    }
    Status status = faces.solve(f.set(2, 2, near.get(2, 2)), load.freeAxes(), response);
    return status == Status.OK ? Optional.of(f) : Optional.empty();
  }
}
