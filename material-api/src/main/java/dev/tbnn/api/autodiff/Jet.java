package dev.tbnn.api.autodiff;

/**
 * A number with its first and second derivatives by three variables. Arithmetic leaves its operands
 * unchanged. A jet lives until its {@link JetPool} is reset: do not keep one between evaluations.
 */
public final class Jet {
  private final JetPool pool;
  private double value;
  private double d0;
  private double d1;
  private double d2;
  private double d00;
  private double d11;
  private double d22;
  private double d01;
  private double d02;
  private double d12;

  Jet(JetPool pool) {
    this.pool = pool;
  }

  /**
   * A function of three jets, given its value and its derivatives by them.
   *
   * @param gradient the three first derivatives
   * @param hessian the second derivatives, in the order 11, 22, 33, 12, 13, 23
   */
  public static Jet compose(double value, double[] gradient, double[] hessian, Jet[] arguments) {
    Jet x = arguments[0];
    Jet y = arguments[1];
    Jet z = arguments[2];
    return compose(value, gradient, arguments)
        .addOuter(hessian[0] / 2, x, x)
        .addOuter(hessian[1] / 2, y, y)
        .addOuter(hessian[2] / 2, z, z)
        .addOuter(hessian[3], x, y)
        .addOuter(hessian[4], x, z)
        .addOuter(hessian[5], y, z);
  }

  /** A function of three jets that is linear in them, given its value and its gradient. */
  public static Jet compose(double value, double[] gradient, Jet[] arguments) {
    return arguments[0]
        .linear(value, gradient[0], gradient[1], arguments[1])
        .linear(value, 1, gradient[2], arguments[2]);
  }

  /** The number itself. */
  public double value() {
    return value;
  }

  /** The derivative by variable {@code i}. */
  public double derivative(int i) {
    return i == 0 ? d0 : i == 1 ? d1 : d2;
  }

  /** The second derivative by variables {@code i} and {@code j}. */
  public double derivative(int i, int j) {
    if (i == j) {
      return i == 0 ? d00 : i == 1 ? d11 : d22;
    }
    return i + j == 1 ? d01 : i + j == 2 ? d02 : d12;
  }

  public Jet plus(double number) {
    return linear(value + number, 1, 0, this);
  }

  public Jet plus(Jet other) {
    return linear(value + other.value, 1, 1, other);
  }

  /** This plus {@code factor} times {@code other}. */
  public Jet plusScaled(double factor, Jet other) {
    return linear(value + factor * other.value, 1, factor, other);
  }

  public Jet minus(double number) {
    return plus(-number);
  }

  public Jet minus(Jet other) {
    return plusScaled(-1, other);
  }

  public Jet times(double number) {
    return linear(value * number, number, 0, this);
  }

  public Jet times(Jet other) {
    return linear(value * other.value, other.value, value, other).addOuter(1, this, other);
  }

  public Jet dividedBy(double number) {
    return linear(value / number, 1 / number, 0, this);
  }

  public Jet dividedBy(Jet other) {
    return times(other.reciprocal());
  }

  public Jet reciprocal() {
    double inverse = 1 / value;
    return apply(inverse, -inverse * inverse, 2 * inverse * inverse * inverse);
  }

  public Jet squared() {
    return apply(value * value, 2 * value, 2);
  }

  public Jet sqrt() {
    double root = Math.sqrt(value);
    return apply(root, 0.5 / root, -0.25 / (root * value));
  }

  /** This to a power. Unless that is a whole number, the value must not be negative. */
  public Jet pow(double exponent) {
    double power = Math.pow(value, exponent);
    if (!(Math.abs(power) >= Double.MIN_NORMAL) || value == 0) {
      double bend = exponent * (exponent - 1);
      return apply(
          power,
          exponent == 0 ? 0 : exponent * Math.pow(value, exponent - 1),
          bend == 0 ? 0 : bend * Math.pow(value, exponent - 2));
    }
    double slope = exponent * power / value;
    return apply(power, slope, (exponent - 1) * slope / value);
  }

  /** This where it is positive, and else 0: the strain of a fibre that bears no compression. */
  public Jet positivePart() {
    return value > 0 ? this : linear(0, 0, 0, this);
  }

  public Jet log() {
    return apply(Math.log(value), 1 / value, -1 / (value * value));
  }

  public Jet exp() {
    double exp = Math.exp(value);
    return apply(exp, exp, exp);
  }

  /** Any function of this jet, given its value and its two derivatives at {@link #value}. */
  public Jet apply(double result, double first, double second) {
    return linear(result, first, 0, this).addOuter(second / 2, this, this);
  }

  /**
   * A jet of the given value whose derivatives are {@code a} times these and {@code b} times y's.
   */
  private Jet linear(double result, double a, double b, Jet y) {
    Jet out = pool.next();
    out.value = result;
    out.d0 = a * d0 + b * y.d0;
    out.d1 = a * d1 + b * y.d1;
    out.d2 = a * d2 + b * y.d2;
    out.d00 = a * d00 + b * y.d00;
    out.d11 = a * d11 + b * y.d11;
    out.d22 = a * d22 + b * y.d22;
    out.d01 = a * d01 + b * y.d01;
    out.d02 = a * d02 + b * y.d02;
    out.d12 = a * d12 + b * y.d12;
    return out;
  }

  /** Adds factor · (∇x ∇yᵀ + ∇y ∇xᵀ) to the second derivatives, in place. */
  private Jet addOuter(double factor, Jet x, Jet y) {
    d00 += 2 * factor * x.d0 * y.d0;
    d11 += 2 * factor * x.d1 * y.d1;
    d22 += 2 * factor * x.d2 * y.d2;
    d01 += factor * (x.d0 * y.d1 + x.d1 * y.d0);
    d02 += factor * (x.d0 * y.d2 + x.d2 * y.d0);
    d12 += factor * (x.d1 * y.d2 + x.d2 * y.d1);
    return this;
  }

  Jet setLinear(double result, double first, double second, double third) {
    value = result;
    d0 = first;
    d1 = second;
    d2 = third;
    d00 = 0;
    d11 = 0;
    d22 = 0;
    d01 = 0;
    d02 = 0;
    d12 = 0;
    return this;
  }
}
