package dev.tbnn.api;

import java.util.List;
import java.util.Optional;

/** A hyperelastic material. It is immutable, and shared freely between threads. */
public interface Material {
  /** A short description for messages and plots. */
  String name();

  /** A new evaluator, for one thread. */
  Evaluator newEvaluator();

  /** Whether the stress derives from a strain energy. */
  boolean hasEnergy();

  /** Whether ∂S/∂E has major symmetry. If not, the host needs a non-symmetric solver. */
  boolean hasSymmetricTangent();

  /** Its symmetry, in its own axes. */
  default Symmetry symmetry() {
    return Symmetry.ISOTROPIC;
  }

  /**
   * This material with its axes turned, as a host with no axes of its own sees it. {@link
   * #symmetry} still holds in the material's own axes.
   */
  default Material inAxes(Axes axes) {
    return axes.equals(Axes.IDENTITY) ? this : new TurnedMaterial(this, axes);
  }

  /** The unit of stress and of energy per volume, where it is known. */
  default Optional<String> stressUnit() {
    return Optional.empty();
  }

  /** What was assumed in making it, such as a compressibility that was not given. */
  default List<String> notices() {
    return List.of();
  }

  /**
   * The small-strain moduli, from the tangent at rest. For an anisotropic material they are Voigt's
   * means over all directions.
   *
   * @throws IllegalStateException if it cannot be evaluated at rest
   */
  default Moduli moduli() {
    Result rest = evaluate(new Deformation());
    if (rest.status() != Status.OK) {
      throw new IllegalStateException(
          name()
              + " cannot be evaluated at rest: "
              + rest.status().description()
              + ". An energy needs two finite derivatives there, which a root or a logarithm of 0"
              + " does not have.");
    }
    if (symmetry() != Symmetry.ISOTROPIC) {
      double normal = rest.tangent(0, 0) + rest.tangent(1, 1) + rest.tangent(2, 2);
      double coupling = rest.tangent(0, 1) + rest.tangent(0, 2) + rest.tangent(1, 2);
      return new Moduli(
          (normal - coupling + 3 * (rest.tangent(3, 3) + rest.tangent(4, 4) + rest.tangent(5, 5)))
              / 15,
          (normal + 2 * coupling) / 9);
    }
    return new Moduli(rest.tangent(3, 3), (rest.tangent(0, 0) + 2 * rest.tangent(0, 1)) / 3);
  }

  /** Its isochoric and volumetric parts, if its energy is the sum of two such. */
  default Optional<Parts> parts() {
    return Optional.empty();
  }

  /** Evaluates one state. This allocates: in a loop, use an {@link Evaluator}. */
  default Result evaluate(Deformation f) {
    return newEvaluator().evaluate(f);
  }
}
