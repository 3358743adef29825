package dev.tbnn.training;

import java.util.Locale;

/** How the weights are found. */
public enum Optimizer {
  /** Levenberg-Marquardt: the fastest and the most accurate. */
  LM(500),
  /** Adam on our own gradients. Up to 256 points a step is an epoch, as in the paper. */
  ADAM(50_000),
  /** Adam on a Deeplearning4j network, or on a SameDiff graph for a potential. */
  DL4J(5_000);

  private final int defaultIterations;

  Optimizer(int defaultIterations) {
    this.defaultIterations = defaultIterations;
  }

  /** The name on the command line. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The most steps, unless told otherwise. */
  public int defaultIterations() {
    return defaultIterations;
  }
}
