package dev.tbnn.training;

import dev.tbnn.api.BadInputException;
import dev.tbnn.api.Deformation;
import dev.tbnn.api.Evaluator;
import dev.tbnn.api.Material;
import dev.tbnn.api.Result;
import dev.tbnn.api.Status;
import dev.tbnn.api.io.Numbers;
import dev.tbnn.api.math.Tensors;
import dev.tbnn.training.internal.sampling.SpaceFilling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Stress data that fill invariant space, as in the paper.
 *
 * @param points how many, the state at rest included
 * @param delta how far each entry of F ranges from the identity's: 0.2 for the paper's training
 *     data, 0.3 for its test data
 * @param noise the standard deviation of each coefficient of I, C and C⁻¹, relative to its size
 * @param seed decides the points and the noise. The points do not depend on the noise.
 */
public record Sampler(int points, double delta, double noise, long seed) {
  /** The most points. */
  public static final int MAX_POINTS = 1_000_000;

  /** The gap to which repeated eigenvalues are opened, so that the coefficients are unique. */
  private static final double GAP = 1e-3;

  /**
   * Checks the settings.
   *
   * @throws BadInputException if one is out of range
   */
  public Sampler {
    if (points < 1 || points > MAX_POINTS) {
      throw new BadInputException(
          "`points` is " + points + ", but must be 1 to " + MAX_POINTS + ".");
    }
    if (!(delta >= 0.001 && delta <= 0.9)) {
      throw new BadInputException(
          "`delta` is " + Numbers.brief(delta) + ", but must be 0.001 to 0.9.");
    }
    if (!(noise >= 0 && noise <= 1)) {
      throw new BadInputException(
          "`noise` is " + Numbers.brief(noise) + ", but must be 0 to 1. For 2 %, pass 0.02.");
    }
  }

  /**
   * Samples a material. C is diagonal, and the first point is at rest.
   *
   * @throws BadInputException if the material cannot take one of the states
   */
  public List<DataPoint> sample(Material material, Progress progress) {
    Random random = new Random(seed);
    Evaluator evaluator = material.newEvaluator();
    List<DataPoint> data = new ArrayList<>();
    for (double[] c : SpaceFilling.eigenvalues(points, delta, random, progress)) {
      double[] stress = stress(evaluator, c);
      if (noise > 0) {
        double[] coefficients = coefficients(evaluator, c);
        Arrays.setAll(coefficients, a -> noise * coefficients[a] * random.nextGaussian());
        for (int i = 0; i < 3; i++) {
          stress[i] += coefficients[0] + coefficients[1] * c[i] + coefficients[2] / c[i];
        }
      }
      data.add(new DataPoint(new double[] {c[0], c[1], c[2], 0, 0, 0}, stress));
    }
    return data;
  }

  /** The coefficients of I, C and C⁻¹, for rising eigenvalues. */
  private double[] coefficients(Evaluator evaluator, double[] eigenvalues) {
    double[] c = eigenvalues.clone();
    c[0] = Math.min(c[0], c[1] * (1 - GAP));
    c[2] = Math.max(c[2], c[1] * (1 + GAP));
    double[] s = stress(evaluator, c);
    double[] inverse =
        Tensors.inverse(new double[] {1, c[0], 1 / c[0], 1, c[1], 1 / c[1], 1, c[2], 1 / c[2]});
    return IntStream.of(0, 3, 6)
        .mapToDouble(row -> inverse[row] * s[0] + inverse[row + 1] * s[1] + inverse[row + 2] * s[2])
        .toArray();
  }

  private double[] stress(Evaluator evaluator, double[] c) {
    Result result = evaluator.evaluate(Deformation.ofRightCauchyGreen(c[0], c[1], c[2], 0, 0, 0));
    if (result.status() != Status.OK) {
      throw new BadInputException(
          "With `delta` "
              + Numbers.brief(delta)
              + ", "
              + result.status().description()
              + ". Pass a smaller one.");
    }
    return result.secondPiolaStress();
  }
}
