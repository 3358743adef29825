package dev.tbnn.api.io;

import java.math.BigDecimal;
import java.math.MathContext;

/** Numbers in messages, the same in every locale. */
public final class Numbers {
  private Numbers() {}

  /** Six significant digits, without trailing zeros. */
  public static String brief(double value) {
    return brief(value, 6);
  }

  /** So many significant digits, without trailing zeros. */
  public static String brief(double value, int digits) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    BigDecimal rounded = new BigDecimal(value).round(new MathContext(digits)).stripTrailingZeros();
    double size = Math.abs(value);
    if (size == 0 || (size >= 1e-4 && size < 1e9)) {
      return rounded.toPlainString();
    }
    int exponent = rounded.precision() - rounded.scale() - 1;
    return rounded.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
  }

  /** So many decimal places, without trailing zeros. What rounds to nothing is written as 0. */
  public static String decimals(double value, int places) {
    double scale = Math.pow(10, places);
    return brief(Math.rint(value * scale) / scale, 15);
  }
}
