package dev.tbnn.cli;

import dev.tbnn.model.Variant;
import dev.tbnn.training.Loss;
import dev.tbnn.training.Optimizer;
import dev.tbnn.training.Trainer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of {@code train} that set up the trainer. */
final class TrainingOptions {
  @Option(
      names = "--variant",
      paramLabel = "V",
      description =
          "rivlin-pot (default), convex-pot, crisc-pot, rivlin-coeff, mono-coeff, crisc-coeff,"
              + " orthnorm-coeff, orth-coeff, stv-coeff or stv-e-coeff.")
  private Variant variant = Variant.RIVLIN_POT;

  @Option(names = "--width", paramLabel = "N", description = "Neurons in a layer (default: 30).")
  private int width = 30;

  @Option(names = "--depth", paramLabel = "N", description = "Hidden layers (default: 3).")
  private int depth = 3;

  @Option(names = "--optimizer", paramLabel = "O", description = "lm (default), adam or dl4j.")
  private Optimizer optimizer = Optimizer.LM;

  @Option(
      names = {"--iterations", "--epochs"},
      paramLabel = "N",
      description = "The most steps (default: 500 for lm, 50000 for adam, 5000 for dl4j).")
  private @Nullable Integer iterations;

  @Option(
      names = "--learning-rate",
      paramLabel = "X",
      description = "For adam and dl4j (default: 0.001).")
  private double learningRate = 0.001;

  @Option(
      names = "--loss",
      paramLabel = "L",
      description = "stress (default), coefficients or mixed.")
  private Loss loss = Loss.STRESS;

  @Option(
      names = "--coefficient-weight",
      paramLabel = "X",
      description = "For the mixed loss (default: 1).")
  private double coefficientWeight = 1;

  @Option(names = "--seed", paramLabel = "N", description = "The random seed (default: 0).")
  private long seed;

  Trainer trainer() {
    Trainer trainer =
        Trainer.of(variant)
            .withSize(width, depth)
            .withOptimizer(optimizer)
            .withLearningRate(learningRate)
            .withLoss(loss)
            .withCoefficientWeight(coefficientWeight)
            .withSeed(seed);
    return iterations == null ? trainer : trainer.withIterations(iterations);
  }
}
