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
  public BlockMath blocks() {
    return BlockMath.plain();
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
  public void tile(
      int inner,
      double[] a,
      int from,
      int rowStride,
      double[] b,
      int panel,
      double[] out,
      int to,
      int outStride) {
    for (int r = 0; r < 4; r += 2) {
      int upper = from + r * rowStride;
      int lower = upper + rowStride;
      double s00 = 0;
      double s01 = 0;
      double s10 = 0;
      double s11 = 0;
      for (int k = 0; k < inner; k++) {
        s00 += a[upper + k] * b[panel + 2 * k];
        s01 += a[upper + k] * b[panel + 2 * k + 1];
        s10 += a[lower + k] * b[panel + 2 * k];
        s11 += a[lower + k] * b[panel + 2 * k + 1];
      }
      out[to + r * outStride] = s00;
      out[to + r * outStride + 1] = s01;
      out[to + (r + 1) * outStride] = s10;
      out[to + (r + 1) * outStride + 1] = s11;
    }
  }

  @Override
  public void row(int inner, double[] a, double[] b, int panel, double[] out, int to) {
    double left = 0;
    double right = 0;
    for (int k = 0; k < inner; k++) {
      left += a[k] * b[panel + 2 * k];
      right += a[k] * b[panel + 2 * k + 1];
    }
    out[to] = left;
    out[to + 1] = right;
  }

  @Override
  public void softplus(double[] z, int count, double[] value, double[] slope) {
    for (int n = 0; n < count; n++) {
      double e = Math.exp(-Math.abs(z[n]));
      double sum = 1 + e;
      // The last term restores what rounding took from the sum. Math.log1p is several times slower.
      value[n] = Math.max(z[n], 0) + (Math.log(sum) + (e - (sum - 1)) / sum);
      slope[n] = (z[n] < 0 ? e : 1) / sum;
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
      sums[n % 2] += weight * first * first;
      sums[2 + n % 2] += weight * second * second;
      sums[4 + n % 2] += weight * third * third;
      sums[6 + n % 2] += weight * first * second;
      sums[8 + n % 2] += weight * first * third;
      sums[10 + n % 2] += weight * second * third;
    }
  }
}
