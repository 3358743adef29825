package dev.tbnn.api.internal;

import dev.tbnn.api.Deformation;
import dev.tbnn.api.math.Tensors;
import java.util.Arrays;

/**
 * Three polynomial invariants Iₐ of C, and the chain rule through them.
 *
 * <p>Every isotropic stress is S = 2 Σ gₐ ∂Iₐ/∂C for scalar functions gₐ of the invariants, and for
 * a potential gₐ = ∂Ψ/∂Iₐ. The tangent is then ∂S/∂E = 4 Σ ∂gₐ/∂I_b ∂Iₐ/∂C ⊗ ∂I_b/∂C + 4 Σ gₐ
 * ∂²Iₐ/∂C². No eigenvector enters, so repeated stretches are no special case.
 */
public final class InvariantFrame {
  /** Which invariants. */
  public enum Kind {
    /** I₁, I₂, I₃, with the gradients I, I₁ I − C and cof C. */
    PRINCIPAL,
    /**
     * tr C, J₂ = B : B / 2 and J₃ = det B for B = dev C, with the gradients I, B and dev B². They
     * keep their digits as B goes to 0.
     */
    DEVIATORIC
  }

  private final Kind kind;
  private final double[] tensor = new double[6];
  private final double[] values = new double[3];
  private final double[][] gradients = {{1, 1, 1, 0, 0, 0}, new double[6], new double[6]};
  private final double[] principal = new double[3];

  public InvariantFrame(Kind kind) {
    this.kind = kind;
  }

  /** Moves the frame to a state. */
  public InvariantFrame at(Deformation f) {
    double[] x = f.rightCauchyGreen(tensor);
    double j = f.determinant();
    double[] second = gradients[1];
    double[] third = gradients[2];
    Tensors.cofactor(x, third);
    principal[0] = x[0] + x[1] + x[2];
    principal[1] = third[0] + third[1] + third[2];
    principal[2] = j * j;
    if (kind == Kind.PRINCIPAL) {
      System.arraycopy(principal, 0, values, 0, 3);
      for (int k = 0; k < 3; k++) {
        second[k] = x[(k + 1) % 3] + x[(k + 2) % 3];
        second[k + 3] = -x[k + 3];
      }
    } else {
      // The second pass removes the trace that rounding leaves, which matters when B is tiny.
      Tensors.makeDeviatoric(Tensors.makeDeviatoric(x));
      Tensors.cofactor(x, third);
      values[0] = principal[0];
      values[1] = Tensors.contract(x, x) / 2;
      values[2] = Tensors.contract(x, third) / 3;
      System.arraycopy(x, 0, second, 0, 6);
      Tensors.makeDeviatoric(third);
    }
    return this;
  }

  /** One of the frame's invariants. */
  public double value(int a) {
    return values[a];
  }

  /** I₁, I₂ or I₃, whatever the kind of frame. */
  public double principal(int a) {
    return principal[a];
  }

  /** One of the six components of ∂Iₐ/∂C. */
  public double gradient(int a, int component) {
    return gradients[a][component];
  }

  /** Writes S for the coefficients gₐ. */
  public void stress(double[] g, double[] out) {
    for (int k = 0; k < 6; k++) {
      out[k] = 2 * (g[0] * gradients[0][k] + g[1] * gradients[1][k] + g[2] * gradients[2][k]);
    }
  }

  /** Writes ∂S/∂E, given gₐ and {@code slopes[3 a + b]} = ∂gₐ/∂I_b. */
  public void tangent(double[] g, double[] slopes, double[] out) {
    if (kind == Kind.PRINCIPAL) {
      cofactorDerivative(4 * g[1], 4 * g[2], tensor, out);
    } else {
      cofactorDerivative(-4 * g[1], 4 * g[2], tensor, out);
      projectDeviatoric(out, 6, 1);
      projectDeviatoric(out, 1, 6);
    }
    double[] first = gradients[0];
    double[] second = gradients[1];
    double[] third = gradients[2];
    for (int i = 0; i < 6; i++) {
      double a = 4 * (first[i] * slopes[0] + second[i] * slopes[3] + third[i] * slopes[6]);
      double b = 4 * (first[i] * slopes[1] + second[i] * slopes[4] + third[i] * slopes[7]);
      double c = 4 * (first[i] * slopes[2] + second[i] * slopes[5] + third[i] * slopes[8]);
      for (int j = 0; j < 6; j++) {
        out[6 * i + j] += a * first[j] + b * second[j] + c * third[j];
      }
    }
  }

  /**
   * Writes ∂(cof Y)/∂Y at Y = identity · I + scale · tensor. It is linear in Y, and is the second
   * derivative of I₂ at Y = I and of I₃ at Y = C.
   */
  public static void cofactorDerivative(
      double identity, double scale, double[] tensor, double[] out) {
    Arrays.fill(out, 0, 36, 0);
    for (int k = 0; k < 3; k++) {
      int i = (k + 1) % 3;
      int j = (k + 2) % 3;
      int opposite = 5 - k;
      double diagonal = identity + scale * tensor[k];
      double shear = scale * tensor[opposite];
      out[6 * i + j] = diagonal;
      out[6 * j + i] = diagonal;
      out[7 * opposite] = -diagonal / 2;
      out[6 * k + opposite] = -shear;
      out[6 * opposite + k] = -shear;
      out[6 * (5 - i) + 5 - j] = shear / 2;
      out[6 * (5 - j) + 5 - i] = shear / 2;
    }
  }

  private static void projectDeviatoric(double[] d, int lineStride, int stride) {
    for (int line = 0; line < 6; line++) {
      int at = line * lineStride;
      double mean = (d[at] + d[at + stride] + d[at + 2 * stride]) / 3;
      for (int k = 0; k < 3; k++) {
        d[at + k * stride] -= mean;
      }
    }
  }
}
