package dev.tbnn.training.internal.directions;

import dev.tbnn.api.BadInputException;
import dev.tbnn.api.Deformation;
import dev.tbnn.api.Direction;
import dev.tbnn.api.Material;
import dev.tbnn.api.Symmetry;
import dev.tbnn.api.io.Numbers;
import dev.tbnn.api.law.Laws;
import dev.tbnn.api.math.Tensors;
import dev.tbnn.api.math.Vectors;
import dev.tbnn.training.Curve;
import dev.tbnn.training.DataPoint;
import dev.tbnn.training.internal.directions.BoundedLeastSquares.Unknown;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Fits the classical laws with fibres by least squares, from several starts. The search uses their
 * stresses at constant volume in closed form. A term's amplitude is its stress at the data over
 * theirs, so that it hardly changes with the exponent.
 */
public final class FibreLaws {
  private static final int STARTS = 6;
  private static final int ITERATIONS = 60;

  /** No exponential exceeds e to this power within the data. */
  private static final double MAX_EXPONENT = 40;

  /** A term X(a, b, x) = a / (2 b) (exp(b x) − 1), by x and its rate at each reading. */
  private record Term(double[] x, double[] rate) {
    double exponent(double parameter) {
      return Math.min(MAX_EXPONENT, Math.exp(parameter)) / Math.max(1e-12, Vectors.maxAbs(x));
    }

    /** The stresses for a = 1. */
    double[] stresses(double b) {
      return IntStream.range(0, x.length)
          .mapToDouble(r -> Math.exp(b * x[r]) * rate[r] / 2)
          .toArray();
    }
  }

  /** A law at some parameters: its stresses at the readings, and its name with its constants. */
  private record Trial(double[] stresses, Supplier<String> law) {}

  private final List<Reading> readings;
  private final Optional<CurveReadings> curves;
  private final double bulk;
  private final boolean transverse;
  private final double[] weights;
  private final double[] measured;
  private final double size;

  private FibreLaws(
      List<Reading> readings, Optional<CurveReadings> curves, double bulk, Symmetry symmetry) {
    this.readings = readings;
    this.curves = curves;
    this.bulk = bulk;
    transverse = symmetry == Symmetry.TRANSVERSE;
    weights = readings.stream().mapToDouble(Reading::weight).toArray();
    measured = readings.stream().mapToDouble(Reading::stress).toArray();
    size = norm(measured);
  }

  public static FibreLaws ofCurves(List<Curve> curves, double bulk, Symmetry symmetry) {
    CurveReadings data = new CurveReadings(curves);
    return new FibreLaws(data.atConstantVolume(), Optional.of(data), bulk, symmetry);
  }

  public static FibreLaws ofTensors(List<DataPoint> points, double bulk, Symmetry symmetry) {
    List<DataPoint> some =
        IntStream.range(0, points.size())
            .filter(p -> p % (1 + points.size() / 200) == 0)
            .mapToObj(points::get)
            .toList();
    return new FibreLaws(TensorReadings.of(some, false), Optional.empty(), bulk, symmetry);
  }

  /** The data's states, at constant volume. */
  public List<Deformation> states() {
    return readings.stream()
        .map(
            reading ->
                Deformation.ofRightCauchyGreen(Vectors.times(isochoric(reading), reading.c())))
        .toList();
  }

  /** The closest fit, with the sheet along axis 2 or 3; none if no fit is a valid law. */
  public List<Material> holzapfelOgden() {
    return best(
        IntStream.of(2, 3)
            .limit(transverse ? 1 : 2)
            .mapToObj(
                sheet -> {
                  List<Term> terms =
                      List.of(
                              matrix(),
                              squared(List.of(strain(Direction.AXIS_1, Direction.AXIS_1, 0)), true),
                              squared(
                                  List.of(strain(Direction.axis(sheet), Direction.axis(sheet), 0)),
                                  true),
                              squared(
                                  List.of(strain(Direction.AXIS_1, Direction.axis(sheet), 0)),
                                  false))
                          .subList(0, transverse ? 2 : 4);
                  return new Family(
                      terms.size(),
                      terms.size(),
                      p -> {
                        double[] stresses = new double[measured.length];
                        double[] constants = new double[8];
                        for (int t = 0; t < terms.size(); t++) {
                          constants[2 * t + 1] = terms.get(t).exponent(p[terms.size() + t]);
                          constants[2 * t] =
                              add(
                                  t == 0 ? p[0] + 1e-6 : p[t],
                                  terms.get(t).stresses(constants[2 * t + 1]),
                                  stresses);
                        }
                        return new Trial(
                            stresses,
                            () ->
                                named(
                                        "holzapfel-ogden",
                                        List.of("a", "b", "af", "bf", "as", "bs", "afs", "bfs")
                                            .subList(0, 2 * terms.size()),
                                        constants)
                                    + (transverse ? "" : ",sheet=" + sheet));
                      });
                })
            .toList());
  }

  /** The closest fit, with one family along axis 1 or two in the plane 12. */
  public List<Material> gasserOgdenHolzapfel() {
    double[] neoHooke = matrix().rate;
    return best(
        List.of(
            new Family(
                2,
                3,
                p -> {
                  double kappa = Math.pow(Math.sin(p[3]), 2) / 3;
                  double angle = Math.toDegrees(Math.acos(Math.abs(Math.cos(p[4]))));
                  Term both =
                      squared(
                          (transverse
                                  ? Stream.of(Direction.AXIS_1)
                                  : Stream.of(Direction.inPlane(angle), Direction.inPlane(-angle)))
                              .map(d -> strain(d, d, kappa))
                              .toList(),
                          true);
                  double k2 = both.exponent(p[2]);
                  double[] each = both.stresses(k2);
                  double[] fibres =
                      IntStream.range(0, measured.length)
                          .mapToDouble(r -> each[r] + (transverse ? 0 : each[measured.length + r]))
                          .toArray();
                  double[] stresses = new double[measured.length];
                  double[] constants = {
                    add(p[0] + 1e-6, neoHooke, stresses),
                    add(p[1], fibres, stresses),
                    k2,
                    kappa,
                    angle
                  };
                  return new Trial(
                      stresses,
                      () ->
                          named(
                              "gasser-ogden-holzapfel",
                              List.of("c10", "k1", "k2", "kappa", "angle")
                                  .subList(0, transverse ? 4 : 5),
                              constants));
                })));
  }

  /** Laws whose parameters are some amplitudes, and then some numbers of any sign. */
  private record Family(int amplitudes, int others, Function<double[], Trial> at) {
    List<Unknown> unknowns() {
      return IntStream.range(0, amplitudes + others)
          .mapToObj(k -> k < amplitudes ? new Unknown(0, 0, 0) : Unknown.free(1e-8, 0))
          .toList();
    }
  }

  private List<Material> best(List<Family> families) {
    SplittableRandom random = new SplittableRandom(0);
    double least = Double.POSITIVE_INFINITY;
    Family best = families.get(0);
    double[] parameters = {};
    for (Family family : families) {
      for (int start = 0; start < STARTS; start++) {
        double[] from =
            IntStream.range(0, family.amplitudes + family.others)
                .mapToDouble(k -> k < family.amplitudes ? 0.3 : random.nextDouble(0.05, 1.5))
                .toArray();
        double[] found =
            BoundedLeastSquares.minimise(
                p -> residuals(family.at.apply(p).stresses), family.unknowns(), from, ITERATIONS);
        double cost = Vectors.squaredNorm(residuals(family.at.apply(found).stresses));
        if (cost < least) {
          least = cost;
          best = family;
          parameters = found;
        }
      }
    }
    return parameters.length == 0
        ? List.of()
        : law(best.at.apply(atOwnStates(best, parameters))).stream().toList();
  }

  /**
   * Where the free faces move otherwise than in an isotropic material, the search goes on with the
   * law itself.
   */
  private double[] atOwnStates(Family family, double[] parameters) {
    if (curves.isEmpty()) {
      return parameters;
    }
    BoundedLeastSquares.Residuals exact =
        p ->
            residuals(
                law(family.at.apply(p))
                    .map(curves.get()::stressesOf)
                    .orElseGet(() -> Vectors.times(Double.NaN, measured)));
    double change =
        Vectors.squaredNorm(
            Vectors.plus(
                exact.at(parameters), -1, residuals(family.at.apply(parameters).stresses)));
    return change < 1e-4
        ? parameters
        : BoundedLeastSquares.minimise(exact, family.unknowns(), parameters, ITERATIONS / 4);
  }

  private static Optional<Material> law(Trial trial) {
    try {
      return Optional.of(Laws.parse(trial.law.get()));
    } catch (BadInputException outOfRange) {
      return Optional.empty();
    }
  }

  private String named(String law, List<String> names, double[] constants) {
    return IntStream.range(0, names.size())
        .mapToObj(k -> names.get(k) + "=" + Numbers.brief(constants[k], 9))
        .collect(Collectors.joining(",", law + ":", ",d=" + Numbers.brief(2 / bulk, 6)));
  }

  /** Adds a term at an amplitude, and returns its modulus. */
  private double add(double amplitude, double[] term, double[] sum) {
    double norm = norm(term);
    double modulus = norm > 1e-9 ? amplitude * size / norm : 0;
    BoundedLeastSquares.addScaled(sum, modulus, term, sum.length);
    return modulus;
  }

  private double norm(double[] stresses) {
    return Math.sqrt(
        IntStream.range(0, weights.length)
            .mapToDouble(r -> weights[r] * weights[r] * stresses[r] * stresses[r])
            .sum());
  }

  private double[] residuals(double[] stresses) {
    return IntStream.range(0, weights.length)
        .mapToDouble(r -> weights[r] * (stresses[r] - measured[r]) / size)
        .toArray();
  }

  /** Ī₁ − 3. */
  private Term matrix() {
    return linear(new double[] {1, 1, 1, 0, 0, 0});
  }

  /** κ (Ī₁ − 3) + (1 − 3 κ) a · (C̄ − I) b. */
  private Term strain(Direction a, Direction b, double kappa) {
    return linear(
        Vectors.plus(new double[] {kappa, kappa, kappa, 0, 0, 0}, 1 - 3 * kappa, a.dyad(b)));
  }

  /** H : (C̄ − I). */
  private Term linear(double[] h) {
    return new Term(
        readings.stream()
            .mapToDouble(
                reading ->
                    isochoric(reading) * Tensors.contract(h, reading.c()) - h[0] - h[1] - h[2])
            .toArray(),
        readings.stream()
            .mapToDouble(reading -> isochoric(reading) * Tensors.contract(h, reading.rate()))
            .toArray());
  }

  /** The squares of some strains, one after the other; perhaps of their positive parts. */
  private static Term squared(List<Term> strains, boolean tensionOnly) {
    double[] strain =
        strains.stream()
            .flatMapToDouble(term -> Arrays.stream(term.x))
            .map(x -> tensionOnly ? Math.max(0, x) : x)
            .toArray();
    double[] rate = strains.stream().flatMapToDouble(term -> Arrays.stream(term.rate)).toArray();
    Arrays.setAll(rate, r -> 2 * strain[r] * rate[r]);
    return new Term(Arrays.stream(strain).map(x -> x * x).toArray(), rate);
  }

  private static double isochoric(Reading reading) {
    return Math.exp(2.0 / 3 * reading.inputs()[Reading.MINUS_LOG_VOLUME]);
  }
}
