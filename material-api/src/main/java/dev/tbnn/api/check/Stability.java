package dev.tbnn.api.check;

import dev.tbnn.api.Axes;
import dev.tbnn.api.Deformation;
import dev.tbnn.api.Material;
import dev.tbnn.api.Response;
import dev.tbnn.api.Status;
import dev.tbnn.api.Symmetry;
import dev.tbnn.api.internal.FreeFaces;
import dev.tbnn.api.math.Vectors;
import dev.tbnn.api.path.Load;
import dev.tbnn.api.path.LoadPath;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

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
  private final Criteria principal;
  private final Response response = new Response();

  private Stability(Material material, Load load) {
    this.load = load;
    faces = new FreeFaces(material.newEvaluator());
    principal = criteria(material);
  }

  /**
   * The limits along the standard tests: stretches from 0.1 to 10, a shear of up to 10, and volume
   * ratios from 0.5 to 2. An anisotropic material is scanned along each of its axes and in each
   * plane that its symmetry tells apart, to stretches of 0.5 and 2 and a shear of 1.
   */
  public static List<PathLimits> paths(Material material) {
    if (material.symmetry() != Symmetry.ISOTROPIC) {
      return anisotropicPaths(material);
    }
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

  private static List<PathLimits> anisotropicPaths(Material material) {
    List<String> planes =
        switch (material.symmetry()) {
          case CUBIC -> List.of("12");
          case TRANSVERSE -> List.of("12", "23", "21");
          default -> List.of("12", "23", "31", "21", "32", "13");
        };
    List<PathLimits> limits = new ArrayList<>();
    for (Load load : List.of(Load.UNIAXIAL, Load.EQUIBIAXIAL, Load.SIMPLE_SHEAR, Load.VOLUMETRIC)) {
      int count =
          load == Load.SIMPLE_SHEAR
              ? planes.size()
              : load == Load.VOLUMETRIC ? 1 : (planes.size() + 1) / 2;
      for (String plane : planes.subList(0, count)) {
        Material turned =
            material.inAxes(Axes.ofTest(plane.charAt(0) - '0', plane.charAt(1) - '0', 0));
        for (double end :
            load == Load.SIMPLE_SHEAR
                ? new double[] {1}
                : load == Load.EQUIBIAXIAL ? new double[] {2} : new double[] {2, 0.5}) {
          PathLimits path = path(turned, load, end);
          limits.add(
              new PathLimits(
                  load,
                  end,
                  path.trained(),
                  path.drucker(),
                  path.ellipticity(),
                  load == Load.VOLUMETRIC
                      ? ""
                      : load == Load.UNIAXIAL ? plane.substring(0, 1) : plane));
        }
      }
    }
    return limits;
  }

  /** The limits along one test, from rest to a load, in steps of about 1 % strain. */
  public static PathLimits path(Material material, Load load, double end) {
    return new Stability(material, load).walk(new LoadPath(load, load.rest(), end, 1).to());
  }

  /**
   * Strong ellipticity over the training region, grown by a factor in logarithmic strain. A
   * classical law's region is the whole grid: every shape up to a deviatoric strain of norm 3, at
   * |ln J| ≤ 0.8. For an anisotropic material each shape is taken along its axes and at a seeded
   * random orientation.
   */
  public static RegionScan region(Material material, double factor) {
    Criteria principal = criteria(material);
    int states = 0;
    int failures = 0;
    double least = Double.POSITIVE_INFINITY;
    List<Double> nearest = List.of();
    Random random = new Random(1);
    boolean isotropic = material.symmetry() == Symmetry.ISOTROPIC;
    for (double[] strain :
        isotropic ? grid() : grid().stream().flatMap(shape -> Stream.of(shape, shape)).toList()) {
      Axes axes =
          isotropic
              ? Axes.IDENTITY
              : random.nextBoolean() ? Axes.of(RandomStates.rotation(random)) : alongAxes(random);
      if (principal.at(stretched(strain, 1).setAxes(axes)).inDomain()) {
        Deformation f = stretched(strain, factor).setAxes(axes);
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
    Criteria principal = criteria(material);
    return states.stream().allMatch(f -> principal.at(f).isDruckerStable());
  }

  private static Axes alongAxes(Random random) {
    int first = random.nextInt(3);
    return Axes.ofTest(1 + first, 1 + (first + 1 + random.nextInt(2)) % 3, 0);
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
    List<Predicate<Criteria>> criteria =
        List.of(Criteria::inDomain, Criteria::isDruckerStable, Criteria::isStronglyElliptic);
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

  private double bisect(double good, double bad, Deformation near, Predicate<Criteria> criterion) {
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
    Status status =
        faces.solve(FreeFaces.startingFrom(near, f, load.freeAxes()), load.freeAxes(), response);
    return status == Status.OK ? Optional.of(f) : Optional.empty();
  }

  private static Criteria criteria(Material material) {
    return material.symmetry() == Symmetry.ISOTROPIC
        ? new PrincipalCriteria(material.newEvaluator())
        : new DirectionalCriteria(material.newEvaluator());
  }
}
