package dev.tbnn.api.internal;

import static dev.tbnn.api.math.Tensors.packed;

/** From S and ∂S/∂E to the other measures. A method that fills {@code out} returns it. */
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
    pushLine(f, s, 0, 1, factor, out);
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

  /**
   * Pushes forward the stress and the tangent of one of the points in two arrays, times a factor.
   */
  public static void inPlace(
      double[] f, double factor, double[] stresses, double[] tangents, int point) {
    pushLine(f, stresses, 6 * point, 1, factor, stresses);
    for (int line = 0; line < 6; line++) {
      pushLine(f, tangents, 36 * point + 6 * line, 1, factor, tangents);
    }
    for (int line = 0; line < 6; line++) {
      pushLine(f, tangents, 36 * point + line, 6, 1, tangents);
    }
  }

  /**
   * Adds (δ_ik σ_jl + σ_ik δ_jl + δ_il σ_jk + σ_il δ_jk) / 2, given the Cauchy stress. Each array
   * is taken at a point.
   */
  public static void addJaumannTerms(double[] sigma, double[] tangents, int point) {
    int s = 6 * point;
    int d = 36 * point;
    tangents[d] += 2 * sigma[s];
    tangents[d + 7] += 2 * sigma[s + 1];
    tangents[d + 14] += 2 * sigma[s + 2];
    tangents[d + 21] += (sigma[s] + sigma[s + 1]) / 2;
    tangents[d + 28] += (sigma[s] + sigma[s + 2]) / 2;
    tangents[d + 35] += (sigma[s + 1] + sigma[s + 2]) / 2;
    addPair(tangents, d, 0, 3, sigma[s + 3]);
    addPair(tangents, d, 1, 3, sigma[s + 3]);
    addPair(tangents, d, 0, 4, sigma[s + 4]);
    addPair(tangents, d, 2, 4, sigma[s + 4]);
    addPair(tangents, d, 1, 5, sigma[s + 5]);
    addPair(tangents, d, 2, 5, sigma[s + 5]);
    addPair(tangents, d, 4, 5, sigma[s + 3] / 2);
    addPair(tangents, d, 3, 5, sigma[s + 4] / 2);
    addPair(tangents, d, 3, 4, sigma[s + 5] / 2);
  }

  /** ∂P_iJ/∂F_kL = δ_ik S_JL + F_iM F_kN D_MJNL. */
  public static double[] firstPiolaTangent(double[] f, double[] s, double[] d, double[] out) {
    for (int p = 0; p < 9; p++) {
      for (int q = 0; q < 9; q++) {
        out[9 * p + q] = firstPiolaTangent(f, s, d, p, q);
      }
    }
    return out;
  }

  /** One entry: the change of P's entry p with F's entry q. */
  public static double firstPiolaTangent(double[] f, double[] s, double[] d, int p, int q) {
    double sum = p / 3 == q / 3 ? s[packed(p % 3, q % 3)] : 0;
    for (int m = 0; m < 3; m++) {
      for (int n = 0; n < 3; n++) {
        sum += f[p - p % 3 + m] * f[q - q % 3 + n] * d[6 * packed(m, p % 3) + packed(n, q % 3)];
      }
    }
    return sum;
  }

  private static void addPair(double[] out, int at, int a, int b, double value) {
    out[at + 6 * a + b] += value;
    out[at + 6 * b + a] += value;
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
    // The rows of F S, one at a time.
    double x = factor * (f[0] * s11 + f[1] * s12 + f[2] * s13);
    double y = factor * (f[0] * s12 + f[1] * s22 + f[2] * s23);
    double z = factor * (f[0] * s13 + f[1] * s23 + f[2] * s33);
    out[start] = x * f[0] + y * f[1] + z * f[2];
    out[start + 3 * stride] = x * f[3] + y * f[4] + z * f[5];
    out[start + 4 * stride] = x * f[6] + y * f[7] + z * f[8];
    x = factor * (f[3] * s11 + f[4] * s12 + f[5] * s13);
    y = factor * (f[3] * s12 + f[4] * s22 + f[5] * s23);
    z = factor * (f[3] * s13 + f[4] * s23 + f[5] * s33);
    out[start + stride] = x * f[3] + y * f[4] + z * f[5];
    out[start + 5 * stride] = x * f[6] + y * f[7] + z * f[8];
    out[start + 2 * stride] =
        factor
            * (f[6] * (f[6] * s11 + 2 * (f[7] * s12 + f[8] * s13))
                + f[7] * (f[7] * s22 + 2 * f[8] * s23)
                + f[8] * f[8] * s33);
  }
}
