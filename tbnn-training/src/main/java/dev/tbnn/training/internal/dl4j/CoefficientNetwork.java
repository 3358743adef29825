package dev.tbnn.training.internal.dl4j;

import dev.tbnn.training.internal.fit.PointMap;
import dev.tbnn.training.internal.fit.Problem;
import java.util.List;
import org.deeplearning4j.nn.multilayer.MultiLayerNetwork;
import org.nd4j.linalg.dataset.DataSet;

/** A coefficient variant as a MultiLayerNetwork with a {@link TensorBasisLoss}. */
public final class CoefficientNetwork implements Dl4jEngine {
  private final Problem problem;
  private final MultiLayerNetwork network;
  private DataSet data = new DataSet();

  public CoefficientNetwork(Problem problem, double[] start, double rate) {
    this.problem = problem;
    TensorBasisLoss loss =
        new TensorBasisLoss(
            problem.form().usesAxis() ? 2 : 1, problem.training().get(0).rows().length);
    network = Networks.build(problem.layout(), problem.form().constraint(), start, loss, rate);
  }

  @Override
  public void select(List<PointMap> batch) {
    BatchArrays arrays = BatchArrays.of(problem, batch);
    data = new DataSet(arrays.inputs(), TensorBasisLoss.labels(arrays));
  }

  @Override
  public void step() {
    network.fit(data);
  }

  @Override
  public double[] weights() {
    return network.params().toDoubleVector();
  }

  @Override
  public double loss() {
    gradient();
    return network.score();
  }

  @Override
  public double[] gradient() {
    network.setInput(data.getFeatures());
    network.setLabels(data.getLabels());
    network.computeGradientAndScore();
    return network.getGradientsViewArray().toDoubleVector();
  }
}
