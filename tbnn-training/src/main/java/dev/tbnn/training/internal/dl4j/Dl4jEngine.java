package dev.tbnn.training.internal.dl4j;

import dev.tbnn.training.internal.fit.Problem;
import dev.tbnn.training.internal.optim.Descent;

/** Training in Deeplearning4j. It differentiates and updates; none of our derivatives take part. */
public interface Dl4jEngine extends Descent.Engine {
  /** A SameDiff graph for a potential, or else a MultiLayerNetwork. */
  static Dl4jEngine of(Problem problem, double[] start, double rate) {
    return problem.form().isPotential()
        ? new PotentialGraph(problem, start, rate)
        : new CoefficientNetwork(problem, start, rate);
  }

  /** The mean squared residual of the selected points. */
  double loss();

  /** Its derivative by the weights. */
  double[] gradient();
}
