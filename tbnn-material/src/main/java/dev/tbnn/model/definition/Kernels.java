package dev.tbnn.model.definition;

import dev.tbnn.model.internal.kernel.Block;
import dev.tbnn.model.internal.kernel.BlockEnergy;
import dev.tbnn.model.internal.kernel.BlockMath;
import dev.tbnn.model.internal.kernel.KernelChoice;
import dev.tbnn.model.internal.kernel.ShallowEnergy;
import java.util.function.UnaryOperator;

/** What training borrows of the evaluation kernel. Matrices are stored row by row. */
public final class Kernels {
  private Kernels() {}

  /** The number of doubles in a vector. Every count of columns is a multiple of it. */
  public static int lanes() {
    return KernelChoice.BEST.lanes();
  }

  /** out = A B, where A's entry (i, k) is {@code a[i * rowStride + k * innerStride]}. */
  public static void multiply(
      int rows,
      int inner,
      int columns,
      double[] a,
      int rowStride,
      int innerStride,
      double[] b,
      double[] out) {
    KernelChoice.BEST.multiply(rows, inner, columns, a, rowStride, innerStride, b, out);
  }

  /** Writes ln(1 + eᶻ) and its derivative for the first {@code count} entries of z. */
  public static void softplus(double[] z, int count, double[] value, double[] slope) {
    KernelChoice.BEST.softplus(z, count, value, slope);
  }

  /**
   * From the eigenvalues of C to the coefficients of I, C and C⁻¹ in an energy's stress. It is for
   * one thread.
   */
  public static UnaryOperator<double[]> coefficients(ShallowNetwork network) {
    BlockMath math = KernelChoice.PLAIN.blocks();
    BlockEnergy energy = math.shallow(ShallowEnergy.tableOf(network));
    Block block = new Block();
    return c -> {
      block.i1[0] = c[0] + c[1] + c[2];
      block.i2[0] = c[0] * c[1] + c[1] * c[2] + c[2] * c[0];
      block.j[0] = Math.sqrt(c[0] * c[1] * c[2]);
      math.isochoric(block, 1);
      energy.evaluate(block, 1);
      // S = 2 (Ψ₁ + I₁ Ψ₂) I − 2 Ψ₂ C + 2 I₃ Ψ₃ C⁻¹.
      double bySecond = block.terms[2 * Block.SIZE];
      return new double[] {
        2 * (block.terms[Block.SIZE] + block.i1[0] * bySecond),
        -2 * bySecond,
        2 * c[0] * c[1] * c[2] * block.terms[3 * Block.SIZE]
      };
    };
  }
}
