package dev.tbnn.api.internal;

import dev.tbnn.api.Deformation;
import dev.tbnn.api.Evaluator;
import dev.tbnn.api.Material;
import dev.tbnn.api.Parts;
import dev.tbnn.api.Response;
import dev.tbnn.api.Status;
import dev.tbnn.api.Symmetry;
import java.util.Optional;

/**
 * One part of a material whose energy is known to be Ψ̄ + U. U is what pure dilatation shows, and
 * Ψ̄ is the rest.
 *
 * @param whole the material
 * @param isochoric which part this is
 */
public record EnergyPart(Material whole, boolean isochoric) implements Material {
  public static Parts of(Material whole) {
    return new Parts(new EnergyPart(whole, true), new EnergyPart(whole, false));
  }

  @Override
  public String name() {
    return (isochoric ? "the isochoric part of " : "the volumetric part of ") + whole.name();
  }

  @Override
  public Evaluator newEvaluator() {
    return new PartEvaluator(whole.newEvaluator(), isochoric);
  }

  @Override
  public boolean hasEnergy() {
    return true;
  }

  @Override
  public boolean hasSymmetricTangent() {
    return true;
  }

  @Override
  public Symmetry symmetry() {
    return isochoric ? whole.symmetry() : Symmetry.ISOTROPIC;
  }

  @Override
  public Optional<String> stressUnit() {
    return whole.stressUnit();
  }

  private static final class PartEvaluator extends Evaluator {
    private final Evaluator whole;
    private final boolean isochoric;
    private final Deformation dilatation = new Deformation();
    private final Response response = new Response();
    private final InvariantFrame frame = new InvariantFrame(InvariantFrame.Kind.PRINCIPAL);
    private final double[] gradient = new double[3];
    private final double[] hessian = new double[9];

    PartEvaluator(Evaluator whole, boolean isochoric) {
      this.whole = whole;
      this.isochoric = isochoric;
    }

    @Override
    protected Status compute(Deformation f, boolean tangent, Output out) {
      double stretch = Math.cbrt(f.determinant());
      Status status =
          whole.evaluate(
              dilatation.set(0, 0, stretch).set(1, 1, stretch).set(2, 2, stretch), response);
      if (status != Status.OK) {
        return status;
      }
      // With C = c I: S11 = 2 c² ∂U/∂I₃, and D11 + D12 + D13 = 2 dS11/dc.
      double c = stretch * stretch;
      double energy = response.energy();
      gradient[2] = response.stress(0) / (2 * c * c);
      hessian[8] =
          (response.tangent(0, 0)
                  + response.tangent(0, 1)
                  + response.tangent(0, 2)
                  - 8 * c * gradient[2])
              / (12 * c * c * c * c);
      frame.at(f).stress(gradient, out.stress());
      frame.tangent(gradient, hessian, out.tangent());
      status = isochoric ? whole.evaluate(f, response) : status;
      if (isochoric && status == Status.OK) {
        energy = response.energy() - energy;
        for (int k = 0; k < 6; k++) {
          out.stress()[k] = response.stress(k) - out.stress()[k];
        }
        for (int k = 0; k < 36; k++) {
          out.tangent()[k] = response.tangent(k / 6, k % 6) - out.tangent()[k];
        }
      }
      out.setEnergy(energy);
      out.setInDomain(response.inDomain());
      return status;
    }
  }
}
