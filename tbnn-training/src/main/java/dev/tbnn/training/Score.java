package dev.tbnn.training;

import dev.tbnn.api.BadInputException;
import dev.tbnn.api.Deformation;
import dev.tbnn.api.Evaluator;
import dev.tbnn.api.Material;
import dev.tbnn.api.Response;
import dev.tbnn.api.Status;
import dev.tbnn.api.internal.PushForward;
import dev.tbnn.api.math.Tensors;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * How far a material is from data, over all points. A ratio is NaN if the data have no such stress.
 *
 * @param rmse the paper's ‖Ŝ − S‖ / ‖S‖
 * @param deviatoricRmse the same for the deviatoric Kirchhoff stress. In a nearly incompressible
 *     material this part is tiny, and yet it decides a tension test.
 * @param lateralError the largest error in a lateral stretch; NaN if none was measured
 */
public record Score(double rmse, double deviatoricRmse, double lateralError) {
  /** A score on data without a lateral stretch. */
  public Score(double rmse, double deviatoricRmse) {
    this(rmse, deviatoricRmse, Double.NaN);
  }

  /**
   * Scores a material.
   *
   * @throws BadInputException if it cannot evaluate one of the points
   */
  public static Score of(Material material, List<DataPoint> data) {
    return of(material, data, Progress.NONE);
  }

  /** The same, with progress in points. */
  public static Score of(Material material, List<DataPoint> data, Progress progress) {
    Evaluator evaluator = material.newEvaluator();
    Response response = new Response();
    double[] error = new double[6];
    double[] sums = new double[4];
    for (int p = 0; p < data.size(); p++) {
      if (p % 10_000 == 0) {
        progress.update(p, data.size());
      }
      DataPoint point = data.get(p);
      Deformation f = point.deformation();
      Status status = evaluator.evaluateStress(f, response);
      if (status != Status.OK) {
        throw new BadInputException(
            material.name() + " fails at point " + (p + 1) + ": " + status.description() + ".");
      }
      double[] stress = point.stress();
      Arrays.setAll(error, k -> response.stress(k) - stress[k]);
      sums[0] += Tensors.contract(error, error);
      sums[1] += Tensors.contract(stress, stress);
      sums[2] += squaredDeviator(f, error);
      sums[3] += squaredDeviator(f, stress);
    }
    return new Score(
        sums[1] > 0 ? Math.sqrt(sums[0] / sums[1]) : Double.NaN,
        sums[3] > 1e-26 * sums[1] ? Math.sqrt(sums[2] / sums[3]) : Double.NaN);
  }

  /**
   * Scores a material on lab curves: by their nominal stresses, and by their Kirchhoff stresses,
   * which in these tests are deviatoric. Pressures would outweigh both, so a volumetric curve
   * counts only if there is no other.
   *
   * @throws BadInputException if it cannot reach one of the points
   */
  public static Score ofCurves(Material material, List<Curve> curves) {
    List<Curve> shapes =
        curves.stream().filter(curve -> curve.mode() != Curve.Mode.VOLUMETRIC).toList();
    double[] sums = new double[4];
    DoubleStream.Builder lateralErrors = DoubleStream.builder();
    for (Curve curve : shapes.isEmpty() ? curves : shapes) {
      List<Curve.Point> predicted = curve.predictedBy(material).points();
      for (int p = 0; p < predicted.size(); p++) {
        Curve.Point point = curve.points().get(p);
        add(
            sums,
            point.stress(),
            predicted.get(p).stress(),
            curve.mode().isStretch() ? point.load() : 1);
        if (point.hasLateralStretch()) {
          lateralErrors.add(Math.abs(predicted.get(p).lateralStretch() - point.lateralStretch()));
        }
        if (!Double.isNaN(point.secondStress())) {
          add(sums, point.secondStress(), predicted.get(p).secondStress(), point.secondLoad());
        }
      }
    }
    return new Score(
        Math.sqrt(sums[0] / sums[1]),
        shapes.isEmpty() ? Double.NaN : Math.sqrt(sums[2] / sums[3]),
        lateralErrors.build().max().orElse(Double.NaN));
  }

  private static void add(double[] sums, double measured, double predicted, double stretch) {
    sums[0] += Math.pow(predicted - measured, 2);
    sums[1] += measured * measured;
    sums[2] += Math.pow(stretch * (predicted - measured), 2);
    sums[3] += Math.pow(stretch * measured, 2);
  }

  private static double squaredDeviator(Deformation f, double[] stress) {
    double[] tau =
        Tensors.makeDeviatoric(PushForward.stress(f.toArray(), stress, 1, new double[6]));
    return Tensors.contract(tau, tau);
  }
}
