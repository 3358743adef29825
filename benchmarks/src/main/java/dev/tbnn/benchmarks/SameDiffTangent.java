package dev.tbnn.benchmarks;

import dev.tbnn.api.Batch;
import dev.tbnn.api.Deformation;
import dev.tbnn.model.Variant;
import dev.tbnn.model.definition.DeepDefinition;
import dev.tbnn.training.internal.dl4j.NetworkGraph;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.nd4j.autodiff.samediff.SDVariable;
import org.nd4j.autodiff.samediff.SameDiff;
import org.nd4j.linalg.api.buffer.DataType;
import org.nd4j.linalg.api.ndarray.INDArray;
import org.nd4j.linalg.factory.Nd4j;

/**
 * The tangent of rivlin-pot or rivlin-coeff by SameDiff's own differentiation of S(C). Each point
 * goes in six times, once for each component of S.
 */
final class SameDiffTangent {
  private static final double[] IDENTITY = {1, 1, 1, 0, 0, 0};

  private final SameDiff graph = SameDiff.create();
  private final SDVariable c = graph.placeHolder("c", DataType.DOUBLE, -1, 6);
  private final double restSlope;

  SameDiffTangent(DeepDefinition definition) {
    SDVariable cofactor =
        pick(1, 0, 0, 4, 3, 3)
            .mul(pick(2, 2, 1, 5, 5, 4))
            .sub(pick(5, 4, 3, 3, 4, 0).mul(pick(5, 4, 3, 2, 1, 5)));
    SDVariable identity = row(IDENTITY);
    SDVariable i1 = c.mul(identity).sum(true, 1);
    SDVariable i2 = cofactor.mul(identity).sum(true, 1);
    SDVariable i3 = c.mul(cofactor).mul(row(1, 0, 0, 1, 1, 0)).sum(true, 1);
    NetworkGraph network =
        new NetworkGraph(
            graph,
            definition.layout(),
            definition.unscaledParameters(),
            graph.concat(1, i1, i2, i3));
    boolean potential = definition.variant() == Variant.RIVLIN_POT;
    SDVariable g = potential ? network.inputGradient(i1.mul(0).add(2)) : network.outputs();
    SDVariable first = g.mul(row(1, 0, 0)).sum(true, 1);
    SDVariable second = g.mul(row(0, 1, 0)).sum(true, 1);
    SDVariable third = g.mul(row(0, 0, 1)).sum(true, 1);
    SDVariable rest = graph.placeHolder("rest", DataType.DOUBLE, 1, 1);
    SDVariable stress =
        first
            .mul(identity)
            .add(
                potential
                    ? second.mul(i1.mul(identity).sub(c)).add(third.sub(rest).mul(cofactor))
                    : second
                        .mul(c)
                        .add(third.mul(i1.mul(c).sub(i2.mul(identity)).add(cofactor)))
                        .sub(rest.mul(identity)));
    stress.mul(graph.placeHolder("mask", DataType.DOUBLE, -1, 6)).sum("picked").markAsLoss();
    restSlope =
        graph
            .outputSingle(
                Map.of(
                    "c",
                    Nd4j.createFromArray(IDENTITY).reshape(1, 6),
                    "rest",
                    Nd4j.zeros(DataType.DOUBLE, 1, 1)),
                stress.name())
            .getDouble(0);
    NetworkGraph.differentiateQuietly(graph, "c");
  }

  /** What {@link #tangents} takes, for a batch's states. */
  Map<String, INDArray> feed(Batch batch) {
    double[][] copies = new double[6 * batch.size()][6];
    double[][] mask = new double[copies.length][6];
    for (int k = 0; k < copies.length; k++) {
      new Deformation().set(batch.deformationGradients(), k / 6 * 9).rightCauchyGreen(copies[k]);
      mask[k][k % 6] = 1;
    }
    return Map.of(
        "c",
        Nd4j.createFromArray(copies),
        "mask",
        Nd4j.createFromArray(mask),
        "rest",
        Nd4j.createFromArray(restSlope).reshape(1, 1));
  }

  /** The 36 entries of ∂S/∂E for each point. */
  double[] tangents(Map<String, INDArray> feed) {
    double[] slopes =
        Objects.requireNonNull(graph.calculateGradients(feed, "c").get("c"))
            .dup('c')
            .data()
            .asDouble();
    Arrays.setAll(slopes, k -> k % 6 < 3 ? 2 * slopes[k] : slopes[k]);
    return slopes;
  }

  private SDVariable row(double... values) {
    return graph.constant(Nd4j.createFromArray(values).reshape(1, values.length));
  }

  private SDVariable pick(int... components) {
    double[][] matrix = new double[6][6];
    IntStream.range(0, 6).forEach(k -> matrix[components[k]][k] = 1);
    return c.mmul(graph.constant(Nd4j.createFromArray(matrix)));
  }
}
