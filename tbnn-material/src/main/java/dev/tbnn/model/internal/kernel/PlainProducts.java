package dev.tbnn.model.internal.kernel;

/** {@link Products} in plain loops, as if a vector had one lane. */
final class PlainProducts implements Products {
  static final int SPAN = 2;

  @Override
  public void tiles(
      int columns, int inner, double[] a, double[] b, double[] out, int to, int outStride) {
    for (int c = 0; c < columns; c += 2 * SPAN) {
      for (int r = 0; r < 4; r++) {
        row(inner, a, r * STRIDE, b, c * inner, out, to + r * outStride + c);
      }
    }
  }

  @Override
  public void rows(
      int columns,
      int inner,
      double[] a,
      int from,
      double[] b,
      double[] factors,
      double[] out,
      int to) {
    for (int c = 0; c < columns; c += 2 * SPAN) {
      row(inner, a, from, b, c * inner, out, to + c);
    }
    for (int n = to; n < to + columns; n++) {
      out[n] *= factors[n];
    }
  }

  @Override
  public void panels(
      int rows, int inner, double[] a, int columns, double[] b, int at, double[] out, int to) {
    for (int r = 0; r < rows; r += PANEL) {
      panel(inner, a, r / PANEL * columns * PITCH, b, at, out, to + r * SPAN);
    }
  }

  private static void row(
      int inner, double[] a, int from, double[] b, int at, double[] out, int to) {
    double s0 = 0;
    double s1 = 0;
    double s2 = 0;
    double s3 = 0;
    for (int k = 0; k < inner; k++) {
      s0 += a[from + k] * b[at + 4 * k];
      s1 += a[from + k] * b[at + 4 * k + 1];
      s2 += a[from + k] * b[at + 4 * k + 2];
      s3 += a[from + k] * b[at + 4 * k + 3];
    }
    out[to] = s0;
    out[to + 1] = s1;
    out[to + 2] = s2;
    out[to + 3] = s3;
  }

  private static void panel(
      int inner, double[] a, int from, double[] b, int at, double[] out, int to) {
    for (int c = 0; c < SPAN; c++) {
      double s0 = 0;
      double s1 = 0;
      double s2 = 0;
      double s3 = 0;
      double s4 = 0;
      for (int k = 0; k < inner; k++) {
        double x = b[at + c + k * SPAN];
        s0 += a[from + k * PITCH] * x;
        s1 += a[from + k * PITCH + 1] * x;
        s2 += a[from + k * PITCH + 2] * x;
        s3 += a[from + k * PITCH + 3] * x;
        s4 += a[from + k * PITCH + 4] * x;
      }
      out[to + c] = s0;
      out[to + c + SPAN] = s1;
      out[to + c + 2 * SPAN] = s2;
      out[to + c + 3 * SPAN] = s3;
      out[to + c + 4 * SPAN] = s4;
    }
  }
}
