package dev.tbnn.api.check;

import dev.tbnn.api.Deformation;
import java.util.Arrays;
import java.util.Random;

/** Random deformations and rotations, for checks and benchmarks. */
public final class RandomStates {
  private RandomStates() {}

  /** The nine entries of a uniformly distributed rotation, from a unit quaternion. */
  public static double[] rotation(Random random) {
    double w = random.nextGaussian();
    double x = random.nextGaussian();
    double y = random.nextGaussian();
    double z = random.nextGaussian();
    double s = 2 / (w * w + x * x + y * y + z * z);
    return new double[] {
      1 - s * (y * y + z * z),
      s * (x * y - z * w),
      s * (x * z + y * w),
      s * (x * y + z * w),
      1 - s * (x * x + z * z),
      s * (y * z - x * w),
      s * (x * z - y * w),
      s * (y * z + x * w),
      1 - s * (x * x + y * y)
    };
  }

  /** A state with each entry of F drawn uniformly within a distance of the centre's. */
  public static Deformation near(Deformation centre, double distance, Random random) {
    double[] f = centre.toArray();
    Arrays.setAll(f, k -> f[k] + distance * (2 * random.nextDouble() - 1));
    return Deformation.of(f);
  }
}
