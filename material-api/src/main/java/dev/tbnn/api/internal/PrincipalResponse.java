package dev.tbnn.api.internal;

import dev.tbnn.api.math.Tensors;

/**
 * Stress and tangent from an energy's derivatives by I₁, I₂ and I₃: the chain rule of {@link
 * InvariantFrame}, unrolled for a symmetric tangent. It belongs to one thread.
 *
 * <p>The gradients by C are I, (tr X) I − X and K, with X = C and K = cof C. F takes them to B, I₂
 * I − cof B and I₃ I, which is the same list backwards with X = cof B and K = B. So the spatial
 * measures cost no more than the material ones.
 */
public final class PrincipalResponse {
  /** Stretches are bounded, so terms below this give a finite response. */
  public static final double LARGEST_TERM = 1e200;

  /** X, and then K. */
  private final double[] x = new double[6];

  private final double[] k = new double[6];

  // The factors of the three gradients and of their products.
  private double g1;
  private double g2;
  private double g3;
  private double h11;
  private double h22;
  private double h33;
  private double h12;
  private double h13;
  private double h23;

  // The invariants' own second derivatives are those of a cofactor, at identity · I + scale · X.
  private double identity;
  private double scale;

  public PrincipalResponse() {}

  /**
   * Prepares S and ∂S/∂E, and returns whether they are sure to be finite.
   *
   * @param f holds F from a place on
   * @param terms holds the energy, its three slopes and its second derivatives 11, 22, 33, 12, 13,
   *     23, from a place on and a stride apart
   */
  public boolean material(double[] f, int at, double[] terms, int p, int stride) {
    Tensors.cofactor(Tensors.rightCauchyGreen(f, at, x), k);
    g1 = terms[stride + p];
    g2 = terms[2 * stride + p];
    g3 = terms[3 * stride + p];
    h11 = 4 * terms[4 * stride + p];
    h22 = 4 * terms[5 * stride + p];
    h33 = 4 * terms[6 * stride + p];
    h12 = 4 * terms[7 * stride + p];
    h13 = 4 * terms[8 * stride + p];
    h23 = 4 * terms[9 * stride + p];
    identity = g2;
    scale = g3;
    return isBounded(terms[p]);
  }

  /** The same for the Cauchy stress and the spatial tangent, given J too. */
  public boolean spatial(double[] f, int at, double j, double[] terms, int p, int stride) {
    Tensors.cofactor(Tensors.leftCauchyGreen(f, at, k), x);
    double inverse = 1 / j;
    g1 = j * terms[3 * stride + p];
    g2 = inverse * terms[2 * stride + p];
    g3 = inverse * terms[stride + p];
    h11 = 4 * j * j * j * terms[6 * stride + p];
    h22 = 4 * inverse * terms[5 * stride + p];
    h33 = 4 * inverse * terms[4 * stride + p];
    h12 = 4 * j * terms[9 * stride + p];
    h13 = 4 * j * terms[8 * stride + p];
    h23 = 4 * inverse * terms[7 * stride + p];
    identity = g1;
    scale = g2;
    return isBounded(terms[p]);
  }

  private boolean isBounded(double energy) {
    return Math.abs(energy)
            + (Math.abs(g1) + Math.abs(g2) + Math.abs(g3))
            + (Math.abs(h11) + Math.abs(h22) + Math.abs(h33))
            + (Math.abs(h12) + Math.abs(h13) + Math.abs(h23))
        < LARGEST_TERM;
  }

  /** Writes what was prepared, for one of the points in two arrays. */
  public void write(double[] s, double[] d, int place) {
    double c0 = x[0];
    double c1 = x[1];
    double c2 = x[2];
    double c3 = x[3];
    double c4 = x[4];
    double c5 = x[5];
    double k0 = k[0];
    double k1 = k[1];
    double k2 = k[2];
    double k3 = k[3];
    double k4 = k[4];
    double k5 = k[5];
    double b0 = c1 + c2;
    double b1 = c0 + c2;
    double b2 = c0 + c1;
    s[6 * place] = 2 * (g1 + g2 * b0 + g3 * k0);
    s[6 * place + 1] = 2 * (g1 + g2 * b1 + g3 * k1);
    s[6 * place + 2] = 2 * (g1 + g2 * b2 + g3 * k2);
    s[6 * place + 3] = 2 * (g3 * k3 - g2 * c3);
    s[6 * place + 4] = 2 * (g3 * k4 - g2 * c4);
    s[6 * place + 5] = 2 * (g3 * k5 - g2 * c5);

    // Row by row, from the diagonal on: (u, v, w) is the Hessian times the row's three gradients.
    int to = 36 * place;
    double u = h11 + h12 * b0 + h13 * k0;
    double v = h12 + h22 * b0 + h23 * k0;
    double w = h13 + h23 * b0 + h33 * k0;
    d[to] = u + v * b0 + w * k0;
    mirror(d, to, 0, 1, u + v * b1 + w * k1 + 4 * (identity + scale * c2));
    mirror(d, to, 0, 2, u + v * b2 + w * k2 + 4 * (identity + scale * c1));
    mirror(d, to, 0, 3, w * k3 - v * c3);
    mirror(d, to, 0, 4, w * k4 - v * c4);
    mirror(d, to, 0, 5, w * k5 - v * c5 - 4 * scale * c5);
    u = h11 + h12 * b1 + h13 * k1;
    v = h12 + h22 * b1 + h23 * k1;
    w = h13 + h23 * b1 + h33 * k1;
    d[to + 7] = u + v * b1 + w * k1;
    mirror(d, to, 1, 2, u + v * b2 + w * k2 + 4 * (identity + scale * c0));
    mirror(d, to, 1, 3, w * k3 - v * c3);
    mirror(d, to, 1, 4, w * k4 - v * c4 - 4 * scale * c4);
    mirror(d, to, 1, 5, w * k5 - v * c5);
    u = h11 + h12 * b2 + h13 * k2;
    v = h12 + h22 * b2 + h23 * k2;
    w = h13 + h23 * b2 + h33 * k2;
    d[to + 14] = u + v * b2 + w * k2;
    mirror(d, to, 2, 3, w * k3 - v * c3 - 4 * scale * c3);
    mirror(d, to, 2, 4, w * k4 - v * c4);
    mirror(d, to, 2, 5, w * k5 - v * c5);
    v = h23 * k3 - h22 * c3;
    w = h33 * k3 - h23 * c3;
    d[to + 21] = w * k3 - v * c3 - 2 * (identity + scale * c2);
    mirror(d, to, 3, 4, w * k4 - v * c4 + 2 * scale * c5);
    mirror(d, to, 3, 5, w * k5 - v * c5 + 2 * scale * c4);
    v = h23 * k4 - h22 * c4;
    w = h33 * k4 - h23 * c4;
    d[to + 28] = w * k4 - v * c4 - 2 * (identity + scale * c1);
    mirror(d, to, 4, 5, w * k5 - v * c5 + 2 * scale * c3);
    v = h23 * k5 - h22 * c5;
    w = h33 * k5 - h23 * c5;
    d[to + 35] = w * k5 - v * c5 - 2 * (identity + scale * c0);
  }

  private static void mirror(double[] d, int to, int row, int column, double value) {
    d[to + 6 * row + column] = value;
    d[to + 6 * column + row] = value;
  }
}
