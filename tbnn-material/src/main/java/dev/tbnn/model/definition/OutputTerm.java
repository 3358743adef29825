package dev.tbnn.model.definition;

/**
 * What one output of the network stands for.
 *
 * @param coefficient the basis tensor that it multiplies; 0 for a part of a potential
 * @param power the power of K₂ = ‖dev C‖ that it is multiplied by
 * @param onAxis whether the network is asked at (K₁, 0, 0), so as to be a function of K₁ alone
 */
public record OutputTerm(int coefficient, int power, boolean onAxis) {
  static OutputTerm of(int coefficient, int power) {
    return new OutputTerm(coefficient, power, false);
  }

  static OutputTerm onAxis(int coefficient, int power) {
    return new OutputTerm(coefficient, power, true);
  }
}
