package dev.tbnn.api.internal;

import static dev.tbnn.api.math.Tensors.column;
import static dev.tbnn.api.math.Tensors.packed;
import static dev.tbnn.api.math.Tensors.row;

/** From S and ∂S/∂E to the other measures. Each method fills {@code out} and returns it. */
public final class PushForward {
  private PushForward() {}

  /** P = F S. */
  public static double[] firstPiola(double[] f, double[] s, double[] out) {
    for (int k = 0; k < 9; k++) {
      int i = k - k % 3;
      int j = k % 3;
      out[k] = f[i] * s[packed(0, j)] + f[i + 1] * s[packed(1, j)] + f[i + 2] * s[packed(2, j)];
    }
    return out;
  }

  /** F S Fᵀ, times a factor. */
  public static double[] stress(double[] f, double[] s, double factor, double[] out) {
    for (int k = 0; k < 6; k++) {
      out[k] = factor * pushed(f, k, s[0], s[1], s[2], s[3], s[4], s[5]);
    }
    return out;
  }

  /** c_ijkl = F_iI F_jJ F_kK F_lL D_IJKL, times a factor. */
  public static double[] tangent(double[] f, double[] d, double factor, double[] out) {
    for (int line = 0; line < 6; line++) {
      pushLine(f, d, 6 * line, 1, factor, out);
    }
    for (int line = 0; line < 6; line++) {
      pushLine(f, out, line, 6, 1, out);
    }
    return out;
  }

  /** Adds (δ_ik σ_jl + σ_ik δ_jl + δ_il σ_jk + σ_il δ_jk) / 2, where σ = factor · F S Fᵀ. */
  public static double[] addJaumannTerms(double[] f, double[] s, double factor, double[] out) {
    for (int k = 0; k < 6; k++) {
      double sigma = factor * pushed(f, k, s[0], s[1], s[2], s[3], s[4], s[5]);
      int i = row(k);
      int j = column(k);
      if (i == j) {
        out[7 * k] += 2 * sigma;
        out[7 * packed(i, (i + 1) % 3)] += sigma / 2;
        out[7 * packed(i, (i + 2) % 3)] += sigma / 2;
      } else {
        int other = 3 - i - j;
        addPair(out, i, k, sigma);
        addPair(out, j, k, sigma);
        addPair(out, packed(i, other), packed(j, other), sigma / 2);
      }
    }
    return out;
  }

  /** ∂P_iJ/∂F_kL = δ_ik S_JL + F_iM F_kN D_MJNL. */
  public static double[] firstPiolaTangent(double[] f, double[] s, double[] d, double[] out) {
    for (int p = 0; p < 9; p++) {
      for (int q = 0; q < 9; q++) {
        double sum = p / 3 == q / 3 ? s[packed(p % 3, q % 3)] : 0;
        for (int m = 0; m < 3; m++) {
          for (int n = 0; n < 3; n++) {
            sum += f[p - p % 3 + m] * f[q - q % 3 + n] * d[6 * packed(m, p % 3) + packed(n, q % 3)];
          }
        }
        out[9 * p + q] = sum;
      }
    }
    return out;
  }

  private static void addPair(double[] out, int a, int b, double value) {
    out[6 * a + b] += value;
    out[6 * b + a] += value;
  }

  /** Pushes one row or column of a tangent forward. It may work in place. */
  private static void pushLine(
      double[] f, double[] in, int start, int stride, double factor, double[] out) {
    double s11 = in[start];
    double s22 = in[start + stride];
    double s33 = in[start + 2 * stride];
    double s12 = in[start + 3 * stride];
    double s13 = in[start + 4 * stride];
    double s23 = in[start + 5 * stride];
    for (int k = 0; k < 6; k++) {
      out[start + k * stride] = factor * pushed(f, k, s11, s22, s33, s12, s13, s23);
    }
  }

  private static double pushed(
      double[] f, int k, double s11, double s22, double s33, double s12, double s13, double s23) {
    int i = 3 * row(k);
    int j = 3 * column(k);
    return f[i] * (s11 * f[j] + s12 * f[j + 1] + s13 * f[j + 2])
        + f[i + 1] * (s12 * f[j] + s22 * f[j + 1] + s23 * f[j + 2])
        + f[i + 2] * (s13 * f[j] + s23 * f[j + 1] + s33 * f[j + 2]);
  }
}
