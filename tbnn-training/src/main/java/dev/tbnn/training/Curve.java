package dev.tbnn.training;

import dev.tbnn.api.Axes;
import dev.tbnn.api.BadInputException;
import dev.tbnn.api.Deformation;
import dev.tbnn.api.Evaluator;
import dev.tbnn.api.Material;
import dev.tbnn.api.Response;
import dev.tbnn.api.Status;
import dev.tbnn.api.internal.FreeFaces;
import dev.tbnn.api.io.Numbers;
import dev.tbnn.api.path.Load;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;

/**
 * What a testing machine measured.
 *
 * @param mode the kind of test
 * @param points its points, in any order
 * @param axes the material's, in the coordinates of the test: see {@link Axes#ofTest}
 */
public record Curve(Mode mode, List<Point> points, Axes axes) {
  /** The kind of test. */
  public enum Mode {
    /** Nominal stress against stretch, in tension or compression. */
    UNIAXIAL(Load.UNIAXIAL),
    /** Nominal stress against the stretch of both axes. */
    EQUIBIAXIAL(Load.EQUIBIAXIAL),
    /** Nominal stress against stretch, with the width held. */
    PLANAR(Load.PLANAR),
    /** Two nominal stresses against two stretches. */
    BIAXIAL(Load.PLANAR),
    /** Shear stress against F12. */
    SIMPLE_SHEAR(Load.SIMPLE_SHEAR),
    /** Pressure, positive in compression, against the volume ratio J. */
    VOLUMETRIC(Load.VOLUMETRIC);

    private final Load load;

    Mode(Load load) {
      this.load = load;
    }

    /** The name on the command line. */
    public String id() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** The path that it follows; for a biaxial test, that with the second stretch at 1. */
    public Load load() {
      return load;
    }

    /** Whether the load is a stretch. */
    public boolean isStretch() {
      return load.freeAxes() > 0;
    }
  }

  /**
   * One measurement.
   *
   * @param load the stretch, the shear or the volume ratio
   * @param stress the nominal stress or the pressure
   * @param secondLoad in a biaxial test, the second stretch
   * @param secondStress in a biaxial test, the second nominal stress; NaN if it was not measured
   * @param lateralStretch the stretch of the free faces; NaN if it was not measured
   */
  public record Point(
      double load, double stress, double secondLoad, double secondStress, double lateralStretch) {
    /** A point without a lateral stretch. */
    public Point(double load, double stress, double secondLoad, double secondStress) {
      this(load, stress, secondLoad, secondStress, Double.NaN);
    }

    /** A point of any test but the biaxial. */
    public Point(double load, double stress) {
      this(load, stress, 1, Double.NaN);
    }

    /** Whether the stretch of the free faces is known. */
    public boolean hasLateralStretch() {
      return !Double.isNaN(lateralStretch);
    }

    /** The same point with this stretch of the free faces. */
    public Point withLateralStretch(double stretch) {
      return new Point(load, stress, secondLoad, secondStress, stretch);
    }
  }

  /**
   * Copies and checks the points.
   *
   * @throws IllegalArgumentException if there are none, or one is no valid state
   */
  public Curve {
    points = List.copyOf(points);
    if (points.isEmpty()) {
      throw new IllegalArgumentException("a curve needs points");
    }
    for (Point point : points) {
      if (!Double.isFinite(point.stress())
          || Double.isInfinite(point.secondStress())
          || (point.hasLateralStretch()
              && !(mode.isStretch()
                  && point.lateralStretch() > 1e-4
                  && point.lateralStretch() < 1e4))
          || prescribed(mode, point).status() != Status.OK
          || !(mode == Mode.SIMPLE_SHEAR || point.load() > 0)) {
        throw new IllegalArgumentException(point + " is no valid state");
      }
    }
  }

  /** A test along the material's own axes, or of an isotropic material. */
  public Curve(Mode mode, List<Point> points) {
    this(mode, points, Axes.IDENTITY);
  }

  /** The same test with other points. */
  public Curve withPoints(List<Point> others) {
    return new Curve(mode, others, axes);
  }

  /** The same points, of a material with these axes. */
  public Curve inAxes(Axes others) {
    return new Curve(mode, points, others);
  }

  /** F at a point, with a stretch of 1 along the free axes. */
  public Deformation prescribed(Point point) {
    return prescribed(mode, point);
  }

  private static Deformation prescribed(Mode mode, Point point) {
    return mode == Mode.BIAXIAL
        ? Deformation.ofStretches(point.load(), point.secondLoad(), 1)
        : mode.load.deformation(point.load());
  }

  /** The principal logarithmic strains at a point if the volume is constant: the free axis last. */
  public double[] isochoricStrains(Point point) {
    double first =
        mode == Mode.VOLUMETRIC
            ? 0
            : Math.log(
                mode.isStretch()
                    ? point.load()
                    : Math.abs(point.load()) / 2 + Math.hypot(1, point.load() / 2));
    double second =
        mode == Mode.UNIAXIAL
            ? -first / 2
            : mode.isStretch() ? Math.log(prescribed(point).get(1, 1)) : 0;
    return new double[] {first, second, -first - second};
  }

  /**
   * The principal logarithmic strains at a point, the free axis last. Where the lateral stretch is
   * not known, they are those at constant volume.
   */
  public double[] strains(Point point) {
    if (mode == Mode.VOLUMETRIC) {
      double strain = Math.log(point.load()) / 3;
      return new double[] {strain, strain, strain};
    }
    double[] strains = isochoricStrains(point);
    if (point.hasLateralStretch()) {
      Arrays.fill(strains, 3 - mode.load.freeAxes(), 3, Math.log(point.lateralStretch()));
    }
    return strains;
  }

  /**
   * The Kirchhoff stress that a point measures, over its measured stress. That is τ₁, or τ₁ − τ₃ in
   * simple shear.
   */
  public double kirchhoffPerNominal(Point point) {
    return switch (mode) {
      case SIMPLE_SHEAR -> Math.copySign(Math.hypot(2, point.load()), point.load());
      case VOLUMETRIC -> -point.load();
      default -> point.load();
    };
  }

  /**
   * The Poisson's ratio that fits the measured lateral stretches best, as {@link #withPoisson}
   * takes it; empty if there are none.
   */
  public static OptionalDouble measuredPoisson(List<Curve> curves) {
    double product = 0;
    double square = 0;
    for (Curve curve : curves) {
      for (Point point : curve.points.stream().filter(Point::hasLateralStretch).toList()) {
        double[] strains = curve.strains(point);
        // Hooke's law for a free face: e₃ = −ν (e₁ + e₂ − e₃).
        double driving = strains[0] + strains[1] - strains[2];
        product -= driving * strains[2];
        square += driving * driving;
      }
    }
    return square > 0
        ? OptionalDouble.of(Math.max(-0.99, product / square))
        : OptionalDouble.empty();
  }

  /**
   * Whether some curves load more than one direction of the material, so that they can show
   * anisotropy.
   */
  public static boolean compareDirections(List<Curve> curves) {
    return curves.stream()
        .anyMatch(curve -> curve.mode == Mode.BIAXIAL || !curve.axes.equals(curves.get(0).axes));
  }

  /** Whether any point has a lateral stretch. */
  public boolean hasLateralStretch() {
    return points.stream().anyMatch(Point::hasLateralStretch);
  }

  /**
   * The same curve, with each unknown lateral stretch as Poisson's ratio gives it for the
   * logarithmic strains.
   */
  public Curve withPoisson(double ratio) {
    double contraction = mode == Mode.UNIAXIAL ? ratio : ratio / (1 - ratio);
    return withLateralStretches(point -> Math.pow(prescribed(point).determinant(), -contraction));
  }

  /**
   * The same curve, with each unknown lateral stretch as a material has it.
   *
   * @throws BadInputException if it cannot reach one of the points
   */
  public Curve withLateralStretchOf(Material material) {
    UnaryOperator<Point> test = test(material);
    return withLateralStretches(point -> test.apply(point).lateralStretch());
  }

  private Curve withLateralStretches(ToDoubleFunction<Point> stretch) {
    return !mode.isStretch()
        ? this
        : withPoints(
            points.stream()
                .map(
                    point ->
                        point.hasLateralStretch()
                            ? point
                            : point.withLateralStretch(stretch.applyAsDouble(point)))
                .toList());
  }

  /**
   * The same test of a material, with a lateral stretch where this curve has one.
   *
   * @throws BadInputException if it cannot reach one of the points
   */
  public Curve predictedBy(Material material) {
    UnaryOperator<Point> test = test(material);
    return withPoints(
        points.stream()
            .map(
                point ->
                    point.hasLateralStretch()
                        ? test.apply(point)
                        : test.apply(point).withLateralStretch(Double.NaN))
            .toList());
  }

  /** Takes a point to all that the material would give at its load. */
  private UnaryOperator<Point> test(Material material) {
    Evaluator evaluator = material.inAxes(axes).newEvaluator();
    FreeFaces faces = new FreeFaces(evaluator);
    Response response = new Response();
    int free = mode.load.freeAxes();
    double contraction = FreeFaces.contraction(material, free);
    return point -> {
      Deformation f = prescribed(point);
      Status status =
          free == 0
              ? evaluator.evaluate(f, response)
              : faces.solve(
                  FreeFaces.withLateralStretch(f, free, Math.pow(f.determinant(), contraction)),
                  free,
                  response);
      if (status != Status.OK) {
        throw new BadInputException(
            material.name()
                + " fails in the "
                + mode.id()
                + " test at "
                + Numbers.brief(point.load())
                + ": "
                + status.description()
                + ".");
      }
      return new Point(
          point.load(),
          mode == Mode.VOLUMETRIC
              ? -response.cauchyStress(new double[6])[0]
              : mode.load.nominalStress(response),
          point.secondLoad(),
          mode == Mode.BIAXIAL ? response.firstPiolaStress(new double[9])[4] : Double.NaN,
          free == 0 ? Double.NaN : f.get(2, 2));
    };
  }
}
