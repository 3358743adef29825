package dev.tbnn.training.study;

import dev.tbnn.api.Deformation;
import dev.tbnn.api.Evaluator;
import dev.tbnn.api.Material;
import dev.tbnn.api.Materials;
import dev.tbnn.api.io.Numbers;
import dev.tbnn.api.io.Sha256;
import dev.tbnn.api.math.Vectors;
import dev.tbnn.training.DataPoint;
import dev.tbnn.training.Progress;
import dev.tbnn.training.Sampler;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;

/** One data set of a study, and how a repeat divides it. */
public final class Case {
  /** The number of parts in cross-validation. */
  public static final int FOLDS = 5;

  private final String name;
  private final double noise;
  private final Optional<Material> law;
  private final List<DataPoint> data;
  private final List<DataPoint> test;

  private Case(
      String name,
      double noise,
      Optional<Material> law,
      List<DataPoint> data,
      List<DataPoint> test) {
    this.name = name;
    this.noise = noise;
    this.law = law;
    this.data = data;
    this.test = test;
  }

  /** A law's training data, tested against its exact stress at the given states. */
  public static Case ofLaw(
      Material law, double noise, List<DataPoint> training, List<double[]> testStates) {
    Evaluator evaluator = law.newEvaluator();
    List<DataPoint> test =
        testStates.stream()
            .map(
                c ->
                    new DataPoint(
                        c,
                        evaluator.evaluate(Deformation.ofRightCauchyGreen(c)).secondPiolaStress()))
            .toList();
    return new Case(law.name(), noise, Optional.of(law), training, test);
  }

  /** A law's data as the paper samples them: 100 points with δ = 0.2. */
  public static Case ofLaw(Material law, double noise, List<double[]> testStates) {
    return ofLaw(
        law, noise, new Sampler(100, 0.2, noise, 0).sample(law, Progress.NONE), testStates);
  }

  /** So many values of C with δ = 0.3, as the paper samples its test points. */
  public static List<double[]> testStates(int count) {
    return new Sampler(count, 0.3, 0, 1)
        .sample(Materials.load("neo-hooke"), Progress.NONE).stream()
            .map(DataPoint::rightCauchyGreen)
            .toList();
  }

  /** A user's data, cross-validated. */
  public static Case ofData(List<DataPoint> points) {
    List<DataPoint> shuffled = new ArrayList<>(points);
    Collections.shuffle(shuffled, new Random(0));
    return new Case("data", 0, Optional.empty(), shuffled, shuffled);
  }

  public String name() {
    return name;
  }

  public double noise() {
    return noise;
  }

  /** The name with the noise, for a person. */
  public String title() {
    return name + (noise > 0 ? ", " + Numbers.brief(100 * noise) + " % noise" : "");
  }

  public Optional<Material> law() {
    return law;
  }

  /** The number of runs for each seed. */
  public int folds() {
    return law.isPresent() ? 1 : FOLDS;
  }

  /** All that a repeat may train on. */
  public List<DataPoint> training(int repeat) {
    return law.isPresent() ? data : select(repeat, false);
  }

  /** What a repeat is scored on. */
  public List<DataPoint> test(int repeat) {
    return law.isPresent() ? test : select(repeat, true);
  }

  private List<DataPoint> select(int repeat, boolean held) {
    return IntStream.range(0, data.size())
        .filter(i -> (i % FOLDS == repeat % FOLDS) == held)
        .mapToObj(data::get)
        .toList();
  }

  /** A digest of the numbers, to seven digits, so that machines of one cluster agree on it. */
  String digest() {
    StringBuilder text = new StringBuilder(title());
    for (List<DataPoint> part : List.of(data, test)) {
      text.append(' ').append(part.size());
      text.append(' ')
          .append(
              Numbers.brief(
                  part.stream().mapToDouble(p -> Vectors.squaredNorm(p.rightCauchyGreen())).sum(),
                  7));
      text.append(' ')
          .append(
              Numbers.brief(
                  part.stream().mapToDouble(p -> Vectors.squaredNorm(p.stress())).sum(), 7));
    }
    return Sha256.of(text.toString().getBytes(StandardCharsets.UTF_8)).substring(0, 16);
  }
}
