package dev.tbnn.model.internal.net;

/**
 * {@link ArrayMath} in plain loops: the fallback, and the twin that the vector code is tested on.
 */
final class PlainMath implements ArrayMath {
  @Override
  public String name() {
    return "plain";
  }

  @Override
  public int lanes() {
    return 1;
  }

  @Override
  public void multiply(
      int rows,
      int inner,
      int columns,
      double[] a,
      int rowStride,
      int innerStride,
      double[] b,
      double[] out) {
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < columns; j++) {
        double sum = 0;
        for (int k = 0; k < inner; k++) {
          sum += a[i * rowStride + k * innerStride] * b[k * columns + j];
        }
        out[i * columns + j] = sum;
      }
    }
  }

  @Override
  public void softplus(double[] z, int count, double[] value, double[] slope) {
    for (int n = 0; n < count; n++) {
      double e = Math.exp(-Math.abs(z[n]));
      value[n] = Math.max(z[n], 0) + Math.log1p(e);
      slope[n] = (z[n] < 0 ? e : 1) / (1 + e);
    }
  }

  @Override
  public void carryTangents(double[] z, double[] slope, int columns, double[] out) {
    for (int row = columns; row < 4 * columns; row += columns) {
      for (int n = 0; n < columns; n++) {
        out[row + n] = slope[n] * z[row + n];
      }
    }
  }

  @Override
  public void addCurvature(
      double[] z, double[] slope, int columns, double[] adjoint, double[] sums) {
    for (int n = 0; n < columns; n++) {
      adjoint[n] *= slope[n];
      double weight = adjoint[n] * (1 - slope[n]);
      double first = z[columns + n];
      double second = z[2 * columns + n];
      double third = z[3 * columns + n];
      sums[0] += weight * first * first;
      sums[1] += weight * second * second;
      sums[2] += weight * third * third;
      sums[3] += weight * first * second;
      sums[4] += weight * first * third;
      sums[5] += weight * second * third;
    }
  }
}
