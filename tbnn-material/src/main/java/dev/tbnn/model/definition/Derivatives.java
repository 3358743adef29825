package dev.tbnn.model.definition;

/**
 * The layout of a value and its derivatives by the {@link Argument}s in one array: the value, the
 * gradient, the Hessian's diagonal, and then its upper triangle row by row.
 */
@SuppressWarnings("EnumOrdinal") // The places are never stored.
public final class Derivatives {
  public static final int ARGUMENTS = Argument.values().length;
  public static final int SIZE = 1 + ARGUMENTS + ARGUMENTS * (ARGUMENTS + 1) / 2;

  public static final int VALUE = 0;
  public static final int BY_I1 = first(Argument.I1_BAR);
  public static final int BY_I2 = first(Argument.I2_BAR);
  public static final int BY_LOG_J = first(Argument.LOG_J);
  public static final int BY_I1_I1 = second(Argument.I1_BAR, Argument.I1_BAR);
  public static final int BY_I1_I2 = second(Argument.I1_BAR, Argument.I2_BAR);
  public static final int BY_I2_I2 = second(Argument.I2_BAR, Argument.I2_BAR);
  public static final int BY_I1_LOG_J = second(Argument.I1_BAR, Argument.LOG_J);
  public static final int BY_I2_LOG_J = second(Argument.I2_BAR, Argument.LOG_J);
  public static final int BY_LOG_J_LOG_J = second(Argument.LOG_J, Argument.LOG_J);

  private Derivatives() {}

  /** The place of a first derivative. */
  public static int first(Argument a) {
    return 1 + a.ordinal();
  }

  /** The place of a second derivative. */
  public static int second(Argument a, Argument b) {
    int row = Math.min(a.ordinal(), b.ordinal());
    int column = Math.max(a.ordinal(), b.ordinal());
    return 1
        + ARGUMENTS
        + (row == column ? row : (row + 1) * (2 * ARGUMENTS - row - 2) / 2 + column);
  }

  /** Adds a factor times all derivatives of x, but not its value. */
  public static void addScaled(double factor, double[] x, double[] sum) {
    for (int k = 1; k < SIZE; k++) {
      sum[k] += factor * x[k];
    }
  }

  /** Adds factor · ∇x ∇xᵀ to the Hessian. */
  public static void addOuter(double factor, double[] x, double[] sum) {
    int pair = 1 + 2 * ARGUMENTS;
    for (int a = 1; a <= ARGUMENTS; a++) {
      double scaled = factor * x[a];
      sum[ARGUMENTS + a] += scaled * x[a];
      for (int b = a + 1; b <= ARGUMENTS; b++) {
        sum[pair++] += scaled * x[b];
      }
    }
  }
}
