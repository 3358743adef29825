package dev.tbnn.api.math;

/** Arrays of any length, as vectors. */
public final class Vectors {
  private Vectors() {}

  public static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  /** a + factor · b, in a new array. */
  public static double[] plus(double[] a, double factor, double[] b) {
    double[] sum = new double[a.length];
    for (int i = 0; i < a.length; i++) {
      sum[i] = a[i] + factor * b[i];
    }
    return sum;
  }

  /** factor · a, in a new array. */
  public static double[] times(double factor, double[] a) {
    return plus(new double[a.length], factor, a);
  }

  /** A matrix, given by its rows, times a vector. */
  public static double[] times(double[][] rows, double[] a) {
    double[] product = new double[rows.length];
    for (int i = 0; i < product.length; i++) {
      product[i] = dot(rows[i], a);
    }
    return product;
  }

  /** The sum of the squares of the array's entries. */
  public static double squaredNorm(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += value * value;
    }
    return sum;
  }

  public static boolean isFinite(double[] values) {
    for (double value : values) {
      if (!(Math.abs(value) <= Double.MAX_VALUE)) {
        return false;
      }
    }
    return true;
  }

  /** The largest entry in size. */
  public static double maxAbs(double[] values) {
    double max = 0;
    for (double value : values) {
      max = Math.max(max, Math.abs(value));
    }
    return max;
  }

  /** The largest difference between two arrays' entries. */
  public static double maxDifference(double[] a, double[] b) {
    double max = 0;
    for (int i = 0; i < a.length; i++) {
      max = Math.max(max, Math.abs(a[i] - b[i]));
    }
    return max;
  }

  /** The cross product of two vectors of three. */
  public static double[] cross(double[] a, double[] b) {
    return new double[] {
      a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]
    };
  }
}
