package dev.tbnn.training;

import dev.tbnn.api.BadInputException;
import dev.tbnn.api.Deformation;
import dev.tbnn.api.Evaluator;
import dev.tbnn.api.Material;
import dev.tbnn.api.Response;
import dev.tbnn.api.Status;
import dev.tbnn.api.internal.FreeFaces;
import dev.tbnn.api.internal.Numbers;
import dev.tbnn.api.path.Load;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * What a testing machine measured.
 *
 * @param mode the kind of test
 * @param points its points, in any order
 */
public record Curve(Mode mode, List<Point> points) {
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
   */
  public record Point(double load, double stress, double secondLoad, double secondStress) {
    /** A point of any test but the biaxial. */
    public Point(double load, double stress) {
      this(load, stress, 1, Double.NaN);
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
          || prescribed(mode, point).status() != Status.OK
          || !(mode == Mode.SIMPLE_SHEAR || point.load() > 0)) {
        throw new IllegalArgumentException(point + " is no valid state");
      }
    }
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
   * The same test of a material.
   *
   * @throws BadInputException if it cannot reach one of the points
   */
  public Curve predictedBy(Material material) {
    Evaluator evaluator = material.newEvaluator();
    FreeFaces faces = new FreeFaces(evaluator);
    Response response = new Response();
    int free = mode.load.freeAxes();
    double contraction = FreeFaces.contraction(material, free);
    List<Point> predicted = new ArrayList<>();
    for (Point point : points) {
      Deformation f = prescribed(point);
      Status status =
          free == 0
              ? evaluator.evaluate(f, response)
              : faces.solve(f.set(2, 2, Math.pow(f.determinant(), contraction)), free, response);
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
      double stress =
          mode == Mode.VOLUMETRIC
              ? -response.cauchyStress(new double[6])[0]
              : mode.load.nominalStress(response);
      predicted.add(
          new Point(
              point.load(),
              stress,
              point.secondLoad(),
              mode == Mode.BIAXIAL ? response.firstPiolaStress(new double[9])[4] : Double.NaN));
    }
    return new Curve(mode, predicted);
  }
}
