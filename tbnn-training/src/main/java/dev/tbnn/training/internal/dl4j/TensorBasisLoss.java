package dev.tbnn.training.internal.dl4j;

import org.nd4j.common.primitives.Pair;
import org.nd4j.linalg.activations.IActivation;
import org.nd4j.linalg.api.buffer.DataType;
import org.nd4j.linalg.api.ndarray.INDArray;
import org.nd4j.linalg.factory.Nd4j;
import org.nd4j.linalg.indexing.NDArrayIndex;
import org.nd4j.linalg.lossfunctions.ILossFunction;

/**
 * The mean squared error of Σ cₐ Bₐ, less the stress at rest, for a linear output layer that gives
 * the cₐ. The labels carry the basis and the stress; see {@link #labels}.
 */
final class TensorBasisLoss implements ILossFunction {
  private static final long serialVersionUID = 1L;

  private final int probes;
  private final int residuals;

  TensorBasisLoss(int probes, int residuals) {
    this.probes = probes;
    this.residuals = residuals;
  }

  /**
   * For each residual its row, its factor of the stress at rest and its target, divided among a
   * point's probes.
   */
  static INDArray labels(BatchArrays batch) {
    long points = batch.rows().size(0);
    long probes = batch.inputs().size(0) / points;
    INDArray all =
        Nd4j.concat(
            2,
            batch.rows(),
            batch.rest().reshape(points, -1, 1),
            batch.targets().reshape(points, -1, 1));
    return all.dup('c').reshape(points * probes, -1);
  }

  /** Points × residuals × (features and two more). */
  private INDArray unpack(INDArray labels) {
    return labels.dup('c').reshape(labels.size(0) / probes, residuals, -1);
  }

  private static INDArray part(INDArray unpacked, long from, long to) {
    return unpacked.get(NDArrayIndex.all(), NDArrayIndex.all(), NDArrayIndex.interval(from, to));
  }

  /** Points × residuals × 1. A coefficient network's three features of the gradient are 0. */
  private INDArray errors(INDArray unpacked, INDArray outputs) {
    long points = unpacked.size(0);
    long width = unpacked.size(2) - 2;
    INDArray features =
        Nd4j.hstack(outputs, Nd4j.zeros(DataType.DOUBLE, outputs.size(0), 3))
            .dup('c')
            .reshape(points, 1, width);
    INDArray raw = part(unpacked, 0, width).mul(features).sum(true, 2);
    return raw.sub(part(unpacked, width, width + 1).mul(raw.getDouble(points - 1, 0, 0)))
        .subi(part(unpacked, width + 1, width + 2));
  }

  private double count(INDArray labels) {
    return ((double) labels.size(0) / probes - 1) * residuals;
  }

  @Override
  public double computeScore(
      INDArray labels, INDArray outputs, IActivation activation, INDArray mask, boolean average) {
    return computeScoreArray(labels, outputs, activation, mask).sumNumber().doubleValue();
  }

  @Override
  public INDArray computeScoreArray(
      INDArray labels, INDArray outputs, IActivation activation, INDArray mask) {
    INDArray errors = errors(unpack(labels), outputs);
    return errors.muli(errors).sum(1).divi(count(labels));
  }

  @Override
  public INDArray computeGradient(
      INDArray labels, INDArray outputs, IActivation activation, INDArray mask) {
    INDArray unpacked = unpack(labels);
    long width = unpacked.size(2) - 2;
    INDArray seeds = errors(unpacked, outputs).muli(2 / count(labels));
    seeds.putScalar(
        new long[] {unpacked.size(0) - 1, 0, 0},
        -seeds.mul(part(unpacked, width, width + 1)).sumNumber().doubleValue());
    INDArray byFeature =
        part(unpacked, 0, width).mul(seeds).sum(1).dup('c').reshape(outputs.size(0), -1);
    return byFeature.get(NDArrayIndex.all(), NDArrayIndex.interval(0, outputs.size(1))).dup();
  }

  @Override
  public Pair<Double, INDArray> computeGradientAndScore(
      INDArray labels, INDArray outputs, IActivation activation, INDArray mask, boolean average) {
    return new Pair<>(
        computeScore(labels, outputs, activation, mask, average),
        computeGradient(labels, outputs, activation, mask));
  }

  @Override
  public String name() {
    return "TensorBasisLoss";
  }
}
