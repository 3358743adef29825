package dev.tbnn.data;

import dev.tbnn.api.math.Vectors;
import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * Finds a {@link Contact}. The start of a loading is fitted as a level, and from one strain on as a
 * neo-Hookean curve times a polynomial of low degree. Strain and stress count outwards from rest.
 */
final class ContactFit {
  /** The shares of the peak to which the fit may go. The first that it can follow is taken. */
  private static final double[] WINDOWS = {0.5, 0.25, 0.12, 0.06};

  private static final int FEWEST_LOADED = 6;
  private static final int TRIALS = 40;

  /** Differences under this share of the peak mean nothing, even without noise. */
  private static final double RESOLUTION = 5e-4;

  /** The factors are the level, and then the slope at the start. */
  private record Fit(double start, double[] factors, double squares) {}

  private final double[] x;
  private final double[] y;
  private final int sign;

  private ContactFit(double[] x, double[] y, int sign) {
    this.x = x;
    this.y = y;
    this.sign = sign;
  }

  /**
   * Fits points in order of strain.
   *
   * @param sign 1 in tension, −1 in compression, and 0 if the load is no stretch
   */
  static Contact of(double[] strain, double[] stress, int sign) {
    double noise = Signals.noise(strain, stress);
    double rise = Arrays.stream(stress).max().orElse(0) - stress[0];
    if (strain.length <= FEWEST_LOADED || !(rise > 0)) {
      return new Contact(strain[0], stress[0], false, false, noise);
    }
    int onset = firstAbove(stress, 5 * noise + 0.005 * rise);
    for (int trial = 0; ; trial++) {
      int count =
          Math.min(
              strain.length,
              Math.max(onset + FEWEST_LOADED, firstAbove(stress, WINDOWS[trial / 2] * rise)));
      ContactFit window =
          new ContactFit(Arrays.copyOf(strain, count), Arrays.copyOf(stress, count), sign);
      int terms = 2 + trial % 2;
      // A slope near 0 lets the start slide back along the level, so a steep one is preferred if it
      // fits as well.
      Fit free = window.search(terms, 0);
      Fit steep = window.search(terms, 0.5);
      Fit best = steep.squares < free.squares + 6 * noise * noise ? steep : free;
      double variance = best.squares / Math.max(1, count - terms - 2);
      if (variance <= Math.pow(1.2 * noise + RESOLUTION * rise / 10, 2)
          || trial == 2 * WINDOWS.length - 1) {
        double floor = Math.pow(Math.max(noise, RESOLUTION * rise), 2);
        double significant =
            (8 + 60.0 / Math.max(1, count - terms - 2)) * Math.max(variance, floor);
        Fit smooth = window.from(strain[0], 3);
        boolean isKink =
            Math.min(smooth.squares, window.from(strain[0], terms).squares) - best.squares
                > significant;
        boolean isSharp =
            isKink
                && variance < 4 * floor
                && window.toe() - best.squares > 4 * significant
                && best.factors[1] > 0.25 * rise / (strain[strain.length - 1] - best.start);
        return window.contact(
            best, isKink ? best.factors[0] : smooth.factors[0], isKink, isSharp, noise);
      }
    }
  }

  private static int firstAbove(double[] stress, double rise) {
    return IntStream.range(0, stress.length)
        .filter(i -> stress[i] - stress[0] > rise)
        .findFirst()
        .orElse(stress.length);
  }

  /**
   * A point that lies at the contact as nearly as can be told is the contact. A level that cannot
   * be told from 0 is 0.
   */
  private Contact contact(
      Fit fit, double fittedLevel, boolean isKink, boolean isSharp, double noise) {
    int nearest = Signals.placeOfGreatest(x.length, i -> -Math.abs(x[i] - fit.start));
    double step = (x[x.length - 1] - x[0]) / (x.length - 1);
    double start = Math.abs(x[nearest] - fit.start) < 0.05 * step ? x[nearest] : fit.start;
    double[] flat =
        IntStream.range(0, x.length)
            .filter(i -> i == 0 || (isKink && x[i] <= start))
            .mapToDouble(i -> y[i])
            .toArray();
    double mean = Arrays.stream(flat).average().orElseThrow();
    boolean quiet = noise < 4 * RESOLUTION * Vectors.maxAbs(y);
    double level = flat.length > 2 || quiet ? mean : fittedLevel;
    double error =
        flat.length > 2 || quiet
            ? Math.sqrt(Arrays.stream(flat).map(value -> (value - mean) * (value - mean)).sum())
                / flat.length
            : noise * Math.sqrt(Math.min(1, 12.0 / x.length));
    return new Contact(
        start,
        Math.abs(level) <= (flat.length > 2 ? 1 : 2.5) * error ? 0 : level,
        isKink,
        isSharp,
        noise);
  }

  /** The least slope at the start is a share of the secant's. */
  private Fit search(int terms, double leastSlope) {
    double last = x[x.length - terms - 2];
    Fit best = from(x[0], terms);
    double from = x[0];
    double step = (last - from) / TRIALS;
    for (int refinement = 0; refinement < 3; refinement++) {
      for (int trial = 1; trial <= TRIALS; trial++) {
        Fit next = from(Math.min(last, from + trial * step), terms);
        best =
            next.factors[1]
                        >= leastSlope
                            * (y[y.length - 1] - next.factors[0])
                            / (x[x.length - 1] - next.start)
                    && next.squares < best.squares
                ? next
                : best;
      }
      from = Math.max(x[0], best.start - step);
      step *= 2.0 / TRIALS;
    }
    return best;
  }

  private Fit from(double start, int terms) {
    return fit(
        start,
        terms,
        (strain, k) -> {
          double beyond = Math.max(0, strain - start);
          double stretch = Math.max(0.02, 1 + sign * beyond);
          return (sign == 0 ? beyond : sign * (stretch - 1 / (stretch * stretch)) / 3)
              * Math.pow(beyond / (x[x.length - 1] - start), k);
        });
  }

  /** The least squared error of a smooth toe: a line, an exponential and a power. */
  private double toe() {
    return DoubleStream.iterate(2, rate -> rate < 60, rate -> 1.15 * rate)
        .map(
            rate ->
                fit(
                        x[0],
                        3,
                        (strain, k) -> {
                          double t = (strain - x[0]) / (x[x.length - 1] - x[0]);
                          return k == 0 ? t : k == 1 ? Math.exp(rate * (t - 1)) : Math.pow(t, rate);
                        })
                    .squares)
        .min()
        .orElseThrow();
  }

  private Fit fit(double start, int terms, DoubleBinaryOperator term) {
    DMatrixRMaj design = new DMatrixRMaj(x.length, terms + 1);
    for (int i = 0; i < x.length; i++) {
      for (int k = 0; k <= terms; k++) {
        design.set(i, k, k == 0 ? 1 : term.applyAsDouble(x[i], k - 1));
      }
    }
    DMatrixRMaj factors = new DMatrixRMaj(terms + 1, 1);
    boolean solved = CommonOps_DDRM.solve(design, new DMatrixRMaj(y), factors);
    double squares =
        Vectors.squaredNorm(Vectors.plus(y, -1, CommonOps_DDRM.mult(design, factors, null).data));
    return new Fit(
        start,
        factors.data,
        solved && Double.isFinite(squares) ? squares : Double.POSITIVE_INFINITY);
  }
}
