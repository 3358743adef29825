package dev.tbnn.training.internal.dl4j;

import dev.tbnn.training.internal.fit.PointMap;
import dev.tbnn.training.internal.fit.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.nd4j.linalg.api.ndarray.INDArray;
import org.nd4j.linalg.factory.Nd4j;

/**
 * A batch of {@link PointMap}s as arrays. The state at rest is one more point, the last, whose
 * residuals are 0.
 *
 * @param inputs one row a probe
 * @param mix one row a probe
 * @param rows points × residuals × features
 * @param rest points × residuals
 * @param targets points × residuals
 */
record BatchArrays(INDArray inputs, INDArray mix, INDArray rows, INDArray rest, INDArray targets) {
  static BatchArrays of(Problem problem, List<PointMap> batch) {
    int residuals = batch.get(0).rows().length;
    PointMap atRest = problem.rest();
    double[][] restRows = new double[residuals][atRest.rows()[0].length];
    restRows[0] = atRest.rows()[0];
    List<PointMap> points = new ArrayList<>(batch);
    points.add(
        new PointMap(
            atRest.inputs(),
            atRest.mix(),
            restRows,
            Arrays.copyOf(new double[] {1}, residuals),
            new double[residuals]));
    return new BatchArrays(
        stack(points.stream().map(PointMap::inputs), -1, 3),
        stack(points.stream().map(PointMap::mix), -1, problem.form().outputs()),
        stack(
            points.stream().flatMap(point -> Stream.of(point.rows())),
            points.size(),
            residuals,
            -1),
        stack(points.stream().map(PointMap::rest), -1, residuals),
        stack(points.stream().map(PointMap::targets), -1, residuals));
  }

  private static INDArray stack(Stream<double[]> parts, long... shape) {
    return Nd4j.createFromArray(parts.flatMapToDouble(Arrays::stream).toArray()).reshape(shape);
  }

  /** The number of residuals, without those of the state at rest. */
  double count() {
    return (targets.size(0) - 1.0) * targets.size(1);
  }
}
