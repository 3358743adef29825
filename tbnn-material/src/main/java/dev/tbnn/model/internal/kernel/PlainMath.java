package dev.tbnn.model.internal.kernel;

/**
 * {@link ArrayMath} in plain loops: the fallback, and the twin that the vector code is tested on.
 */
final class PlainMath implements ArrayMath {
  private final LayerMath layers = new PlainLayerMath();

  @Override
  public String name() {
    return "plain";
  }

  @Override
  public BlockMath blocks() {
    return new PlainBlockMath();
  }

  @Override
  public LayerMath layers() {
    return layers;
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
}
