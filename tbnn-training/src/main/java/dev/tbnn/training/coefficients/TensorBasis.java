package dev.tbnn.training.coefficients;

import dev.tbnn.api.math.Vectors;
import dev.tbnn.model.Variant;
import java.util.stream.Stream;

/** Three tensors that span the stresses coaxial with C. Below, B = dev C and A = B / ‖B‖. */
public enum TensorBasis {
  /** I, C, C⁻¹. */
  FINGER,
  /** I, C, C². */
  POWERS,
  /** I, I₁ I − C, I₃ C⁻¹: the gradients of the principal invariants. */
  GRADIENTS,
  /** I, I₁ I − C, C⁻¹. */
  MONOTONE,
  /** I, A, A² − I / 3 − tr(A³) A. Where B = 0, the last two are taken as 0. */
  CRISCIONE,
  /** I, B, dev C⁻¹ − (C⁻¹ : A) A. */
  ORTHOGONAL_INVERSE,
  /** I, B, ‖B‖² dev C² − (C² : B) B. */
  ORTHOGONAL_SQUARE,
  /** C, C², C³. */
  ST_VENANT_C,
  /** E, E², E³. They cannot give a stress along an axis that has no strain. */
  ST_VENANT_E;

  /** The basis of a variant as published. A potential's coefficients are twice its derivatives. */
  public static TensorBasis of(Variant variant) {
    return switch (variant) {
      case CRISC_POT, CRISC_COEFF -> CRISCIONE;
      case RIVLIN_COEFF -> POWERS;
      case MONO_COEFF -> MONOTONE;
      case ORTHNORM_COEFF -> ORTHOGONAL_INVERSE;
      case ORTH_COEFF -> ORTHOGONAL_SQUARE;
      case STV_COEFF -> ST_VENANT_C;
      case STV_E_COEFF -> ST_VENANT_E;
      default -> GRADIENTS;
    };
  }

  /** The three tensors at C, six entries each. */
  public double[][] tensors(double[] rightCauchyGreen) {
    Stretch c = Stretch.of(rightCauchyGreen);
    return Stream.of(polynomials(c)).map(c::tensor).toArray(double[][]::new);
  }

  /** Σ cₐ Bₐ. */
  public double[] stress(double[] rightCauchyGreen, double[] coefficients) {
    double[][] tensors = tensors(rightCauchyGreen);
    double[] stress = new double[6];
    for (int a = 0; a < 3; a++) {
      stress = Vectors.plus(stress, coefficients[a], tensors[a]);
    }
    return stress;
  }

  /** Each tensor as its factors of I, B, B², B³ and C⁻¹, where C = mean · I + B. */
  double[][] polynomials(Stretch c) {
    double m = c.mean();
    double e = (m - 1) / 2;
    double square = 2 * c.j2();
    double[] unit = {1, 0, 0, 0, 0};
    double[] deviator = {0, 1, 0, 0, 0};
    double[] third = c.thirdDirection();
    return switch (this) {
      case FINGER -> new double[][] {unit, {m, 1, 0, 0, 0}, {0, 0, 0, 0, 1}};
      case POWERS -> new double[][] {unit, {m, 1, 0, 0, 0}, {m * m, 2 * m, 1, 0, 0}};
      case GRADIENTS -> new double[][] {unit, {2 * m, -1, 0, 0, 0}, {0, 0, 0, 0, c.i3()}};
      case MONOTONE -> new double[][] {unit, {2 * m, -1, 0, 0, 0}, {0, 0, 0, 0, 1}};
      case CRISCIONE ->
          new double[][] {
            unit,
            Vectors.times(square > 0 ? 1 / Math.sqrt(square) : 0, deviator),
            Vectors.times(square > 0 ? 1 / square : 0, third)
          };
      case ORTHOGONAL_INVERSE -> new double[][] {unit, deviator, Vectors.times(1 / c.i3(), third)};
      case ORTHOGONAL_SQUARE -> new double[][] {unit, deviator, Vectors.times(square, third)};
      case ST_VENANT_C -> powers(m, 1);
      case ST_VENANT_E -> powers(e, 0.5);
    };
  }

  /** The first three powers of a I + b B. */
  private static double[][] powers(double a, double b) {
    return new double[][] {
      {a, b, 0, 0, 0},
      {a * a, 2 * a * b, b * b, 0, 0},
      {a * a * a, 3 * a * a * b, 3 * a * b * b, b * b * b, 0}
    };
  }
}
