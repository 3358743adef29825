package dev.tbnn.api;

import dev.tbnn.api.check.RandomStates;
import java.util.Random;
import java.util.function.BiConsumer;

/** States and deliberately odd materials for the tests. */
final class Fixtures {
  private Fixtures() {}

  static Deformation randomState(Random random) {
    return RandomStates.near(new Deformation(), 0.2, random);
  }

  /** Neo-Hooke with its output altered. */
  static Material altered(boolean symmetric, BiConsumer<Deformation, Evaluator.Output> change) {
    Material law = Materials.load("neo-hooke:c10=0.5,d1=0.5");
    return new Material() {
      @Override
      public String name() {
        return "altered";
      }

      @Override
      public Evaluator newEvaluator() {
        return new Evaluator() {
          @Override
          protected Status compute(Deformation f, boolean tangent, Output out) {
            Result result = law.evaluate(f);
            result.secondPiolaStress(out.stress());
            result.materialTangent(out.tangent());
            out.setEnergy(result.energy());
            change.accept(f, out);
            return Status.OK;
          }
        };
      }

      @Override
      public boolean hasEnergy() {
        return symmetric;
      }

      @Override
      public boolean hasSymmetricTangent() {
        return symmetric;
      }
    };
  }

  /** Neo-Hooke plus the stress (I₁ − 3) C, which has no potential. */
  static Material nonSymmetric(boolean declaredSymmetric) {
    return altered(
        declaredSymmetric,
        (f, out) -> {
          double[] c = f.rightCauchyGreen(new double[6]);
          double excess = c[0] + c[1] + c[2] - 3;
          for (int i = 0; i < 6; i++) {
            out.stress()[i] += excess * c[i];
            out.tangent()[7 * i] += i < 3 ? 2 * excess : excess;
            for (int j = 0; j < 3; j++) {
              out.tangent()[6 * i + j] += 2 * c[i];
            }
          }
        });
  }
}
