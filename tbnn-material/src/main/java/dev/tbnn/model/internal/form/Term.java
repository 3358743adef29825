package dev.tbnn.model.internal.form;

/**
 * What one output of the network stands for.
 *
 * @param coefficient the basis tensor that it multiplies; 0 for a part of a potential
 * @param power the power of K₂ = ‖dev C‖ that it is multiplied by
 * @param onAxis whether the network is asked at (K₁, 0, 0), so as to be a function of K₁ alone
 */
public record Term(int coefficient, int power, boolean onAxis) {
  static Term of(int coefficient, int power) {
    return new Term(coefficient, power, false);
  }

  static Term onAxis(int coefficient, int power) {
    return new Term(coefficient, power, true);
  }
}
