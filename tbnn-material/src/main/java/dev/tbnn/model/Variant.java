package dev.tbnn.model;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The stress representations of Fuhg, Bouklas and Jones (arXiv 2308.11080). Each is a choice of
 * invariants, a basis and a kind of network.
 */
public enum Variant {
  /** A potential of the principal invariants. */
  RIVLIN_POT,
  /** A potential that is convex in the principal invariants. That does not prove polyconvexity. */
  CONVEX_POT,
  /** A potential of Criscione's invariants. */
  CRISC_POT,
  /** Coefficients of I, C and C². */
  RIVLIN_COEFF,
  /** Coefficients of I, I₁ I − C and C⁻¹ that never fall as a principal invariant rises. */
  MONO_COEFF,
  /** Coefficients of Criscione's orthogonal basis. */
  CRISC_COEFF,
  /** Coefficients of I, C and C⁻¹ made orthogonal. */
  ORTHNORM_COEFF,
  /** Coefficients of I, C and C² made orthogonal, without normalisation. */
  ORTH_COEFF,
  /** Coefficients of C, C² and C³. */
  STV_COEFF,
  /** Coefficients of E, E² and E³. */
  STV_E_COEFF,
  /**
   * Our own: a shallow potential on named features of shape and volume, stable where the data
   * allow.
   */
  SPLIT_POT;

  /** The name on the command line and in model.json, such as {@code rivlin-pot}. */
  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Whether the network is an energy. If not, the tangent is not symmetric. */
  public boolean isPotential() {
    return name().endsWith("_POT");
  }

  /** The variant with this {@link #id}, if there is one. */
  public static Optional<Variant> byId(String id) {
    return Stream.of(values()).filter(variant -> variant.id().equals(id)).findFirst();
  }
}
