package dev.tbnn.model.definition;

import dev.tbnn.model.Variant;
import java.util.List;

/**
 * A variant's row in the paper's table.
 *
 * @param inputs the network's inputs
 * @param basis what its outputs multiply
 * @param constraint the signs of its weights
 * @param terms one for each of its outputs
 * @param correctsRest whether the stress at rest is taken off
 */
public record Form(
    Inputs inputs,
    Basis basis,
    Constraint constraint,
    List<OutputTerm> terms,
    boolean correctsRest) {
  private static final List<OutputTerm> ENERGY = List.of(OutputTerm.of(0, 0));
  private static final List<OutputTerm> COEFFICIENTS =
      List.of(OutputTerm.of(0, 0), OutputTerm.of(1, 0), OutputTerm.of(2, 0));

  /**
   * Ψ = f(K₁) + K₂² g(K₁) + K₂³ h(K₁, K₂, K₃). The paper's Ψ(K₁, K₂, K₃) has no unique stress where
   * dev C = 0; this is twice differentiable there.
   */
  private static final List<OutputTerm> FACTORED_ENERGY =
      List.of(OutputTerm.onAxis(0, 0), OutputTerm.onAxis(0, 2), OutputTerm.of(0, 3));

  /**
   * c₀ = f(K₁) + K₂² h₀, c₁ = g(K₁) + K₂ h₁ and c₂ = h₂, for a basis of the orders 1, K₂ and K₂².
   * All that depends on K₃ is then of order K₂², so the stress is differentiable where dev C = 0.
   */
  private static final List<OutputTerm> FACTORED_COEFFICIENTS =
      List.of(
          OutputTerm.onAxis(0, 0),
          OutputTerm.onAxis(1, 0),
          OutputTerm.of(0, 2),
          OutputTerm.of(1, 1),
          OutputTerm.of(2, 0));

  /** The form in which a variant is saved: safe for finite elements. */
  public static Form of(Variant variant) {
    return switch (variant) {
      case RIVLIN_POT -> free(Inputs.PRINCIPAL, Basis.GRADIENTS, ENERGY);
      case CONVEX_POT ->
          new Form(Inputs.PRINCIPAL, Basis.GRADIENTS, Constraint.CONVEX, ENERGY, true);
      case CRISC_POT -> free(Inputs.CRISCIONE, Basis.GRADIENTS, FACTORED_ENERGY);
      case RIVLIN_COEFF -> free(Inputs.PRINCIPAL, Basis.POWERS, COEFFICIENTS);
      case MONO_COEFF ->
          new Form(Inputs.PRINCIPAL, Basis.MONOTONE, Constraint.MONOTONE, COEFFICIENTS, true);
      case CRISC_COEFF -> free(Inputs.CRISCIONE, Basis.CRISCIONE, FACTORED_COEFFICIENTS);
      case ORTHNORM_COEFF ->
          free(Inputs.CRISCIONE, Basis.ORTHOGONAL_INVERSE, FACTORED_COEFFICIENTS);
      case ORTH_COEFF -> free(Inputs.SMOOTH_DEVIATORIC, Basis.ORTHOGONAL_SQUARE, COEFFICIENTS);
      case STV_COEFF -> free(Inputs.PRINCIPAL, Basis.ST_VENANT_C, COEFFICIENTS);
      case STV_E_COEFF -> free(Inputs.PRINCIPAL, Basis.ST_VENANT_E, COEFFICIENTS);
      // It has features of its own, made from these inputs.
      case SPLIT_POT -> free(Inputs.PRINCIPAL, Basis.GRADIENTS, ENERGY);
    };
  }

  private static Form free(Inputs inputs, Basis basis, List<OutputTerm> terms) {
    return new Form(inputs, basis, Constraint.FREE, terms, true);
  }

  /** The form as published, for the study. It may have a stress, or no tangent, at rest. */
  public static Form published(Variant variant) {
    Form safe = of(variant);
    List<OutputTerm> terms =
        safe.isPotential()
            ? ENERGY
            : safe.basis == Basis.CRISCIONE
                ? List.of(OutputTerm.of(0, 0), OutputTerm.of(1, -1), OutputTerm.of(2, -2))
                : COEFFICIENTS;
    return new Form(safe.inputs, safe.basis, safe.constraint, terms, safe.isPotential());
  }

  public boolean isPotential() {
    return basis == Basis.GRADIENTS;
  }

  /** The number of outputs of the network. */
  public int outputs() {
    return terms.size();
  }

  /** Whether the network is also evaluated at (K₁, 0, 0). */
  public boolean usesAxis() {
    return terms.stream().anyMatch(OutputTerm::onAxis);
  }

  /**
   * The invariant whose gradient cancels the stress at rest. It is I₃ for the potentials of the
   * principal invariants, as in the paper. Otherwise it is tr C, which takes off a constant.
   */
  public int restInvariant() {
    return isPotential() && inputs == Inputs.PRINCIPAL ? 2 : 0;
  }
}
