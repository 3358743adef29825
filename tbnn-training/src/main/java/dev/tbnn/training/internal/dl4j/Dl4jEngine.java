package dev.tbnn.training.internal.dl4j;

import dev.tbnn.training.internal.optim.Descent;

/** Training in Deeplearning4j. It differentiates and updates; none of our derivatives take part. */
public interface Dl4jEngine extends Descent.Engine {

  /** The mean squared residual of the selected points. */
  double loss();

  /** Its derivative by the weights. */
  double[] gradient();
}
