package dev.tbnn.model.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tbnn.api.Batch;
import dev.tbnn.api.Deformation;
import dev.tbnn.api.Evaluator;
import dev.tbnn.api.Material;
import dev.tbnn.api.Result;
import dev.tbnn.api.Status;
import dev.tbnn.api.check.Finding;
import dev.tbnn.api.check.MaterialChecker;
import dev.tbnn.api.check.RandomStates;
import dev.tbnn.api.math.Vectors;
import dev.tbnn.model.Variant;
import dev.tbnn.model.definition.DeepDefinition;
import dev.tbnn.model.definition.Definition;
import dev.tbnn.model.definition.Inputs;
import dev.tbnn.model.definition.LearnedMaterial;
import dev.tbnn.model.definition.Provenance;
import java.util.Arrays;
import java.util.Collections;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class VariantsTest {
  private static final double[] SQUARES = {1.44, 0.81, 1.1025};

  @ParameterizedTest
  @EnumSource(Variant.class)
  void isConsistentAtAnySize(Variant variant) {
    for (int[] size : new int[][] {{1, 1}, {7, 2}, {8, 1}, {30, 3}, {33, 4}}) {
      Definition definition = RandomModels.definition(variant, size[0], size[1], 1);
      assertThat(MaterialChecker.consistency(new LearnedMaterial(definition, Provenance.NONE)))
          .allMatch(Finding::passed);
    }
  }

  /** Each basis is built here from the paper's formula, on the eigenvalues of C. */
  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.MATCH_ALL, names = ".*COEFF")
  void theStressIsThePapersExpansion(Variant variant) {
    LearnedMaterial model = RandomModels.model(variant, 2);
    Result result = model.evaluate(Deformation.ofStretches(1.2, 0.9, 1.05));
    DeepDefinition definition = (DeepDefinition) model.definition();
    double[] y =
        RandomModels.outputs(
            definition,
            definition.form().inputs() == Inputs.PRINCIPAL
                ? new double[] {3, 3, 1}
                : new double[] {3, 0, 0});
    double rest =
        switch (variant) {
          case RIVLIN_COEFF, STV_COEFF -> y[0] + y[1] + y[2];
          case MONO_COEFF -> y[0] + 2 * y[1] + y[2];
          case STV_E_COEFF -> 0;
          default -> y[0];
        };
    for (int i = 0; i < 3; i++) {
      assertThat(result.stress(i))
          .isCloseTo(expansion(definition, SQUARES[i]) - rest, within(1e-12));
    }
  }

  private static double expansion(DeepDefinition definition, double c) {
    double i1 = sum(x -> x);
    double i3 = SQUARES[0] * SQUARES[1] * SQUARES[2];
    double b = c - i1 / 3;
    double k2 = Math.sqrt(sum(x -> Math.pow(x - i1 / 3, 2)));
    double k3 = sum(x -> Math.pow((x - i1 / 3) / k2, 3)) / 3;
    double a = b / k2;
    double e = (c - 1) / 2;
    double[] p = RandomModels.outputs(definition, i1, sum(x -> i3 / x), i3);
    double[] q = RandomModels.outputs(definition, i1, k2 * k2, k3 * k2 * k2 * k2);
    double[] h = RandomModels.outputs(definition, i1, k2, k3);
    double[] f = RandomModels.outputs(definition, i1, 0, 0);
    return switch (definition.variant()) {
      case RIVLIN_COEFF -> p[0] + p[1] * c + p[2] * c * c;
      case MONO_COEFF -> p[0] + p[1] * (i1 - c) + p[2] / c;
      case STV_COEFF -> c * (p[0] + p[1] * c + p[2] * c * c);
      case STV_E_COEFF -> e * (p[0] + p[1] * e + p[2] * e * e);
      case ORTH_COEFF ->
          q[0]
              + q[1] * b
              + q[2]
                  * (k2 * k2 * (c * c - sum(x -> x * x) / 3) - sum(x -> x * x * (x - i1 / 3)) * b);
      case CRISC_COEFF ->
          f[0]
              + k2 * f[1] * a
              + k2 * k2 * (h[2] + h[3] * a + h[4] * (a * a - 1.0 / 3 - 3 * k3 * a));
      default ->
          f[0]
              + k2 * k2 * h[2]
              + (f[1] + k2 * h[3]) * b
              + h[4] * (1 / c - sum(x -> 1 / x) / 3 - sum(x -> (x - i1 / 3) / k2 / x) * a);
    };
  }

  private static double sum(DoubleUnaryOperator function) {
    return Arrays.stream(SQUARES).map(function).sum();
  }

  @ParameterizedTest
  @EnumSource(names = {"CRISC_POT", "CRISC_COEFF", "ORTHNORM_COEFF"})
  void theTangentApproachesItsLimitWhereDevCVanishes(Variant variant) {
    Material model = RandomModels.model(variant, 3);
    double[] limit = model.evaluate(Deformation.ofStretches(1.1, 1.1, 1.1)).materialTangent();
    for (double shear = 1e-4; shear > 1e-300; shear /= 7) {
      Deformation f = Deformation.ofStretches(1.1, 1.1, 1.1 + shear);
      f.set(0, 1, shear).set(0, 2, 2 * shear).set(1, 2, shear);
      assertThat(model.evaluate(f).materialTangent())
          .containsExactly(limit, within(1e-13 + 1e3 * shear));
    }
  }

  @Test
  void theSignsMakeOneNetworkConvexAndTheOtherMonotone() {
    DeepDefinition convex = RandomModels.deep(Variant.CONVEX_POT, 30, 3, 4);
    DeepDefinition monotone = RandomModels.deep(Variant.MONO_COEFF, 30, 3, 4);
    Random random = new Random(4);
    for (int trial = 0; trial < 200; trial++) {
      double[] x = random.doubles(3, 0, 5).toArray();
      double[] y = Arrays.stream(x).map(entry -> entry + random.nextDouble()).toArray();
      double[] middle = IntStream.range(0, 3).mapToDouble(i -> (x[i] + y[i]) / 2).toArray();
      assertThat(2 * RandomModels.outputs(convex, middle)[0])
          .isLessThan(RandomModels.outputs(convex, x)[0] + RandomModels.outputs(convex, y)[0]);
      assertThat(RandomModels.outputs(monotone, x)[trial % 3])
          .isLessThan(RandomModels.outputs(monotone, y)[trial % 3]);
    }
  }

  @ParameterizedTest
  @EnumSource(Variant.class)
  void wildStatesGiveAStatusOrFiniteNumbers(Variant variant) {
    Evaluator evaluator = RandomModels.model(variant, 5).newEvaluator();
    for (double stretch : new double[] {-1, 0, Double.NaN, 1e6}) {
      assertThat(evaluator.evaluate(Deformation.ofStretches(stretch, 1, 1)).status())
          .isNotEqualTo(Status.OK);
    }
    Result far = evaluator.evaluate(Deformation.ofStretches(5e3, 1e-3, 1));
    assertThat(Vectors.isFinite(far.materialTangent())).isTrue();
    assertThat(far.inDomain()).isFalse();
    assertThat(evaluator.evaluate(new Deformation()).inDomain()).isTrue();
  }

  @ParameterizedTest
  @EnumSource(names = {"RIVLIN_POT", "CRISC_COEFF"})
  void eightThreadsGetTheSameBits(Variant variant) throws Exception {
    Material shared =
        new LearnedMaterial(RandomModels.definition(variant, 30, 3, 6), Provenance.NONE);
    Callable<double[]> work =
        () -> {
          Random random = new Random(6);
          Batch batch = new Batch(2000);
          for (int point = 0; point < batch.size(); point++) {
            double[] f = RandomStates.near(new Deformation(), 0.2, random).toArray();
            System.arraycopy(f, 0, batch.deformationGradients(), 9 * point, 9);
          }
          assertThat(shared.newEvaluator().evaluate(batch)).isZero();
          return DoubleStream.concat(
                  Arrays.stream(batch.stresses()), Arrays.stream(batch.tangents()))
              .toArray();
        };
    double[] alone = work.call();
    ExecutorService threads = Executors.newFixedThreadPool(8);
    try {
      for (Future<double[]> result : threads.invokeAll(Collections.nCopies(16, work))) {
        assertThat(Arrays.equals(result.get(), alone)).isTrue();
      }
    } finally {
      threads.shutdown();
    }
  }
}
