package dev.tbnn.api.math;

/** Small tensors in flat arrays: nine entries row by row, or six for a symmetric one. */
public final class Tensors {
  private static final int[] ROW = {0, 1, 2, 0, 0, 1};
  private static final int[] COLUMN = {0, 1, 2, 1, 2, 2};
  private static final int[] PACKED = {0, 3, 4, 3, 1, 5, 4, 5, 2};

  private Tensors() {}

  /** The row of one of the six components. */
  public static int row(int component) {
    return ROW[component];
  }

  /** The column of one of the six components. */
  public static int column(int component) {
    return COLUMN[component];
  }

  /** The place of entry (i, j) among the six. */
  public static int packed(int i, int j) {
    return PACKED[3 * i + j];
  }

  public static double determinant(double[] f) {
    return determinant(f, 0);
  }

  /** That of the tensor at a place in an array. */
  public static double determinant(double[] f, int at) {
    return f[at] * (f[at + 4] * f[at + 8] - f[at + 5] * f[at + 7])
        - f[at + 1] * (f[at + 3] * f[at + 8] - f[at + 5] * f[at + 6])
        + f[at + 2] * (f[at + 3] * f[at + 7] - f[at + 4] * f[at + 6]);
  }

  /** ‖cof F‖², which is the invariant I₂. */
  public static double squaredNormOfCofactor(double[] f) {
    return squaredCross(f, 0, 3) + squaredCross(f, 3, 6) + squaredCross(f, 6, 0);
  }

  private static double squaredCross(double[] f, int a, int b) {
    double x = f[a + 1] * f[b + 2] - f[a + 2] * f[b + 1];
    double y = f[a + 2] * f[b] - f[a] * f[b + 2];
    double z = f[a] * f[b + 1] - f[a + 1] * f[b];
    return x * x + y * y + z * z;
  }

  /** A : B, for two symmetric tensors. */
  public static double contract(double[] a, double[] b) {
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2] + 2 * (a[3] * b[3] + a[4] * b[4] + a[5] * b[5]);
  }

  /** Takes the spherical part out of a symmetric tensor, in place, and returns it. */
  public static double[] makeDeviatoric(double[] a) {
    double mean = (a[0] + a[1] + a[2]) / 3;
    a[0] -= mean;
    a[1] -= mean;
    a[2] -= mean;
    return a;
  }

  /** The nine entries of a symmetric tensor, in a new array. */
  public static double[] full(double[] a) {
    return new double[] {a[0], a[3], a[4], a[3], a[1], a[5], a[4], a[5], a[2]};
  }

  /** The product of two full tensors, in a new array. */
  public static double[] multiply(double[] a, double[] b) {
    double[] product = new double[9];
    multiply(a, 0, b, 0, product);
    return product;
  }

  /** The transpose of a full tensor, in a new array. */
  public static double[] transpose(double[] a) {
    return new double[] {a[0], a[3], a[6], a[1], a[4], a[7], a[2], a[5], a[8]};
  }

  /** The inverse of a full tensor, in a new array. */
  public static double[] inverse(double[] a) {
    double determinant = determinant(a);
    double[] inverse = new double[9];
    for (int i = 0; i < 3; i++) {
      for (int j = 0; j < 3; j++) {
        int r = 3 * ((i + 1) % 3);
        int s = 3 * ((i + 2) % 3);
        int m = (j + 1) % 3;
        int n = (j + 2) % 3;
        inverse[3 * j + i] = (a[r + m] * a[s + n] - a[r + n] * a[s + m]) / determinant;
      }
    }
    return inverse;
  }

  /** Whether nine entries, from a place on, are those of a rotation to within 1e-6. */
  public static boolean isRotation(double[] r, int at) {
    double error =
        Math.abs(r[at + 1] * r[at + 5] - r[at + 2] * r[at + 4] - r[at + 6])
            + Math.abs(r[at + 2] * r[at + 3] - r[at] * r[at + 5] - r[at + 7])
            + Math.abs(r[at] * r[at + 4] - r[at + 1] * r[at + 3] - r[at + 8])
            + Math.abs(r[at] * r[at] + r[at + 1] * r[at + 1] + r[at + 2] * r[at + 2] - 1)
            + Math.abs(r[at + 3] * r[at + 3] + r[at + 4] * r[at + 4] + r[at + 5] * r[at + 5] - 1)
            + Math.abs(r[at] * r[at + 3] + r[at + 1] * r[at + 4] + r[at + 2] * r[at + 5]);
    return error <= 6e-6;
  }

  /**
   * Writes the product of two full tensors, each from a place in its array. The result must have an
   * array of its own.
   */
  public static void multiply(double[] a, int first, double[] b, int second, double[] out) {
    for (int i = 0; i < 9; i += 3) {
      for (int j = 0; j < 3; j++) {
        out[i + j] =
            a[first + i] * b[second + j]
                + a[first + i + 1] * b[second + 3 + j]
                + a[first + i + 2] * b[second + 6 + j];
      }
    }
  }

  /** Writes the cofactor of a symmetric tensor, and returns {@code out}. */
  public static double[] cofactor(double[] x, double[] out) {
    out[0] = x[1] * x[2] - x[5] * x[5];
    out[1] = x[0] * x[2] - x[4] * x[4];
    out[2] = x[0] * x[1] - x[3] * x[3];
    out[3] = x[4] * x[5] - x[3] * x[2];
    out[4] = x[3] * x[5] - x[4] * x[1];
    out[5] = x[3] * x[4] - x[0] * x[5];
    return out;
  }

  /** Writes B = F Fᵀ for the F at a place in an array, and returns {@code out}. */
  public static double[] leftCauchyGreen(double[] f, int at, double[] out) {
    out[0] = f[at] * f[at] + f[at + 1] * f[at + 1] + f[at + 2] * f[at + 2];
    out[1] = f[at + 3] * f[at + 3] + f[at + 4] * f[at + 4] + f[at + 5] * f[at + 5];
    out[2] = f[at + 6] * f[at + 6] + f[at + 7] * f[at + 7] + f[at + 8] * f[at + 8];
    out[3] = f[at] * f[at + 3] + f[at + 1] * f[at + 4] + f[at + 2] * f[at + 5];
    out[4] = f[at] * f[at + 6] + f[at + 1] * f[at + 7] + f[at + 2] * f[at + 8];
    out[5] = f[at + 3] * f[at + 6] + f[at + 4] * f[at + 7] + f[at + 5] * f[at + 8];
    return out;
  }

  /** Writes C = FᵀF for the F at a place in an array, and returns {@code out}. */
  public static double[] rightCauchyGreen(double[] f, int at, double[] out) {
    out[0] = f[at] * f[at] + f[at + 3] * f[at + 3] + f[at + 6] * f[at + 6];
    out[1] = f[at + 1] * f[at + 1] + f[at + 4] * f[at + 4] + f[at + 7] * f[at + 7];
    out[2] = f[at + 2] * f[at + 2] + f[at + 5] * f[at + 5] + f[at + 8] * f[at + 8];
    out[3] = f[at] * f[at + 1] + f[at + 3] * f[at + 4] + f[at + 6] * f[at + 7];
    out[4] = f[at] * f[at + 2] + f[at + 3] * f[at + 5] + f[at + 6] * f[at + 8];
    out[5] = f[at + 1] * f[at + 2] + f[at + 4] * f[at + 5] + f[at + 7] * f[at + 8];
    return out;
  }
}
