package dev.tbnn.training.internal.classical;

import dev.tbnn.api.BadInputException;
import dev.tbnn.api.Material;
import dev.tbnn.api.internal.Numbers;
import dev.tbnn.api.internal.Spectrum;
import dev.tbnn.api.internal.Tensors;
import dev.tbnn.api.internal.Vectors;
import dev.tbnn.api.law.Laws;
import dev.tbnn.training.Curve;
import dev.tbnn.training.DataPoint;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Least-squares fits of Ogden's and Yeoh's laws with three terms each, to stand beside a model.
 * Both are linear in their moduli, so only Ogden's exponents are searched for.
 */
public final class ClassicalFit {
  private static final double[] EXPONENTS = {-8, -4, -2, -1, 0.5, 1.3, 2, 3, 5, 8, 12, 20};
  private static final int MAX_POINTS = 300;
  private static final int TERMS = 3;

  /**
   * A measured value of weight · (τᵢ − τ₃), at a state with these isochoric logarithmic strains.
   */
  private record Difference(double[] strains, int axis, double weight, double value) {}

  private final List<Difference> data = new ArrayList<>();
  private double bulkModulus;

  private ClassicalFit() {}

  /** For lab curves. The laws get the given bulk modulus. */
  public static ClassicalFit ofCurves(List<Curve> curves, double bulkModulus) {
    ClassicalFit fit = new ClassicalFit();
    fit.bulkModulus = bulkModulus;
    for (Curve curve : curves) {
      for (Curve.Point point :
          curve.mode() == Curve.Mode.VOLUMETRIC ? List.<Curve.Point>of() : curve.points()) {
        double[] strains = strains(curve, point, bulkModulus);
        double arm =
            curve.mode().isStretch()
                ? point.load()
                : Math.copySign(2 * Math.cosh(strains[0]), point.load());
        fit.data.add(new Difference(strains, 0, 1 / arm, point.stress()));
        if (!Double.isNaN(point.secondStress())) {
          fit.data.add(new Difference(strains, 1, 1 / point.secondLoad(), point.secondStress()));
        }
      }
    }
    return fit;
  }

  /**
   * With the volume at which the laws have the measured mean stress. A planar test's τ₂ is
   * neo-Hooke's.
   */
  private static double[] strains(Curve curve, Curve.Point point, double bulkModulus) {
    double[] strains = curve.isochoricStrains(point);
    int free = curve.mode().load().freeAxes();
    double first = point.load() * point.stress();
    double second =
        switch (curve.mode()) {
          case EQUIBIAXIAL -> first;
          case PLANAR -> first / (1 + point.load() * point.load());
          case BIAXIAL ->
              Double.isNaN(point.secondStress()) ? 0 : point.secondLoad() * point.secondStress();
          default -> 0;
        };
    double volume =
        Math.log(0.5 + Math.sqrt(Math.max(0, 0.25 + (first + second) / (3 * bulkModulus))));
    for (int axis = 3 - free; axis < 3; axis++) {
      strains[axis] += volume / free;
    }
    return Tensors.makeDeviatoric(strains);
  }

  /** For tensor data. The given bulk modulus serves if they hold no change of volume. */
  public static ClassicalFit ofTensors(List<DataPoint> points, double bulkModulus) {
    ClassicalFit fit = new ClassicalFit();
    double work = 0;
    double size = 0;
    for (int p = 0; p < points.size(); p += points.size() / MAX_POINTS + 1) {
      Spectrum axes = new Spectrum().of(points.get(p).rightCauchyGreen());
      double[] stress = points.get(p).stress();
      double[] tau =
          IntStream.range(0, 3)
              .mapToDouble(a -> axes.value(a) * axes.project(stress, a, a))
              .toArray();
      double[] strains =
          IntStream.range(0, 3).mapToDouble(a -> Math.log(axes.value(a)) / 2).toArray();
      double j = Math.exp(strains[0] + strains[1] + strains[2]);
      work += j * (j - 1) * (tau[0] + tau[1] + tau[2]) / 3;
      size += Math.pow(j * (j - 1), 2);
      Tensors.makeDeviatoric(strains);
      fit.data.add(new Difference(strains, 0, 1, tau[0] - tau[2]));
      fit.data.add(new Difference(strains, 1, 1, tau[1] - tau[2]));
    }
    fit.bulkModulus = size > 1e-9 ? work / size : bulkModulus;
    return fit;
  }

  /** Yeoh's law, named by its constants; empty if they make no valid material. */
  public Optional<Material> yeoh() {
    double[] c =
        moduli(
            columns(
                TERMS,
                (term, d) ->
                    2
                        * (term + 1)
                        * Math.pow(
                            Arrays.stream(d.strains).map(e -> Math.exp(2 * e)).sum() - 3, term)
                        * power(d, 2)));
    return law(
        "yeoh:c10="
            + Numbers.brief(c[0])
            + ",c20="
            + Numbers.brief(c[1])
            + ",c30="
            + Numbers.brief(c[2]));
  }

  /** Ogden's law, named by its constants; empty if they make no valid material. */
  public Optional<Material> ogden() {
    double[][] table = ogdenColumns(EXPONENTS);
    double[] start = {};
    double least = Double.POSITIVE_INFINITY;
    for (int set = 0; set < 1 << EXPONENTS.length; set++) {
      if (Integer.bitCount(set) == TERMS) {
        int[] chosen = BitSet.valueOf(new long[] {set}).stream().toArray();
        double error =
            Vectors.squaredNorm(
                residuals(IntStream.of(chosen).mapToObj(i -> table[i]).toArray(double[][]::new)));
        if (error < least || start.length == 0) {
          least = error;
          start = IntStream.of(chosen).mapToDouble(i -> EXPONENTS[i]).toArray();
        }
      }
    }
    double[] alpha = refined(start, least);
    double[] mu = moduli(ogdenColumns(alpha));
    return law(
        IntStream.range(0, TERMS)
            .mapToObj(
                i ->
                    "mu"
                        + (i + 1)
                        + "="
                        + Numbers.brief(mu[i])
                        + ",alpha"
                        + (i + 1)
                        + "="
                        + Numbers.brief(alpha[i]))
            .collect(Collectors.joining(",", "ogden:", "")));
  }

  /** A compass search. It keeps the exponents apart, where the moduli would cancel in print. */
  private double[] refined(double[] start, double startError) {
    double[] best = start;
    double least = startError;
    double step = 0.5;
    for (int round = 0; round < 150 && step > 1e-3; round++) {
      double before = least;
      for (int move = 0; move < 2 * TERMS; move++) {
        double[] a = best.clone();
        a[move / 2] += move % 2 == 0 ? step : -step;
        if (a[1] - a[0] > 0.3
            && a[2] - a[1] > 0.3
            && Arrays.stream(a).allMatch(x -> Math.abs(x) > 0.05 && Math.abs(x) < 25)) {
          double error = Vectors.squaredNorm(residuals(ogdenColumns(a)));
          best = error < least ? a : best;
          least = Math.min(least, error);
        }
      }
      step *= least < before ? 1.2 : 0.5;
    }
    return best;
  }

  private Optional<Material> law(String shape) {
    try {
      return Optional.of(Laws.parse(shape + ",d1=" + Numbers.brief(2 / bulkModulus)));
    } catch (BadInputException noValidMaterial) {
      return Optional.empty();
    }
  }

  private double[][] ogdenColumns(double[] alpha) {
    return columns(alpha.length, (term, d) -> 2 / alpha[term] * power(d, alpha[term]));
  }

  private double[][] columns(int count, ToDoubleBiFunction<Integer, Difference> entry) {
    double[][] columns = new double[count][data.size()];
    for (int term = 0; term < count; term++) {
      for (int row = 0; row < data.size(); row++) {
        columns[term][row] = entry.applyAsDouble(term, data.get(row));
      }
    }
    return columns;
  }

  private static double power(Difference d, double alpha) {
    return d.weight * (Math.exp(alpha * d.strains[d.axis]) - Math.exp(alpha * d.strains[2]));
  }

  private double[] residuals(double[][] columns) {
    double[] moduli = moduli(columns);
    double[] residuals = data.stream().mapToDouble(Difference::value).toArray();
    for (int term = 0; term < TERMS; term++) {
      residuals = Vectors.plus(residuals, -moduli[term], columns[term]);
    }
    return residuals;
  }

  /** By the normal equations, with a trace of damping for terms that the data cannot tell apart. */
  private double[] moduli(double[][] columns) {
    double[] values = data.stream().mapToDouble(Difference::value).toArray();
    double[] normal = new double[9];
    Arrays.setAll(
        normal, k -> Vectors.dot(columns[k / 3], columns[k % 3]) * (k % 4 == 0 ? 1 + 1e-10 : 1));
    double[] inverse = Tensors.inverse(normal);
    double[] moduli = new double[TERMS];
    for (int k = 0; k < 9; k++) {
      moduli[k / 3] += inverse[k] * Vectors.dot(columns[k % 3], values);
    }
    return moduli;
  }
}
