package dev.tbnn.cli;

import dev.tbnn.api.Symmetry;
import dev.tbnn.model.Variant;
import dev.tbnn.training.Loss;
import dev.tbnn.training.Optimizer;
import dev.tbnn.training.Trainer;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of {@code train} that set up the trainer. */
final class TrainingOptions {
  @Option(
      names = "--variant",
      paramLabel = "V",
      description =
          "split-pot (default). For tensor data also the paper's: rivlin-pot, convex-pot,"
              + " crisc-pot, rivlin-coeff, mono-coeff, crisc-coeff, orthnorm-coeff, orth-coeff,"
              + " stv-coeff or stv-e-coeff. With --optimizer, --loss or --depth beyond split-pot's,"
              + " the default is rivlin-pot.")
  private @Nullable Variant variant;

  @Option(
      names = "--symmetry",
      paramLabel = "S",
      description =
          "isotropic (default), transverse (about axis 1), orthotropic or cubic. Tensor data are in"
              + " the material's axes, and curves take --axes and --angle.")
  private Symmetry symmetry = Symmetry.ISOTROPIC;

  @Option(
      names = "--width",
      paramLabel = "N",
      description =
          "Neurons in a layer (default: 30). split-pot keeps at most so many (default: 32).")
  private @Nullable Integer width;

  @Option(
      names = "--depth",
      paramLabel = "N",
      description = "Hidden layers (default: 1 for split-pot, or 3).")
  private @Nullable Integer depth;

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

  @Option(
      names = "--bulk-modulus",
      paramLabel = "K",
      description = "For data with no change of volume, in the model's unit (default: 5,000 mu).")
  private @Nullable Double bulkModulus;

  @Option(
      names = "--poisson",
      paramLabel = "NU",
      description =
          "The same, as Poisson's ratio. Below 0.45, curves without a lateral stretch are those of"
              + " a foam with that ratio.")
  private @Nullable Double poisson;

  OptionalDouble poisson() {
    return poisson == null ? OptionalDouble.empty() : OptionalDouble.of(poisson);
  }

  Trainer trainer() {
    boolean plain =
        optimizer == Optimizer.LM && loss == Loss.STRESS && (depth == null || depth == 1);
    Trainer defaults =
        Trainer.of(variant != null ? variant : plain ? Variant.SPLIT_POT : Variant.RIVLIN_POT);
    Trainer trainer =
        defaults
            .withSize(
                width == null ? defaults.width() : width, depth == null ? defaults.depth() : depth)
            .withOptimizer(optimizer)
            .withLearningRate(learningRate)
            .withLoss(loss)
            .withCoefficientWeight(coefficientWeight)
            .withSymmetry(symmetry)
            .withSeed(seed);
    trainer = bulkModulus == null ? trainer : trainer.withBulkModulus(bulkModulus);
    trainer = poisson == null ? trainer : trainer.withPoisson(poisson);
    return iterations == null ? trainer : trainer.withIterations(iterations);
  }
}
