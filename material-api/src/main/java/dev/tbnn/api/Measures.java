package dev.tbnn.api;

import dev.tbnn.api.internal.PushForward;
import java.util.Objects;

/**
 * A material's answer at one state, in every measure of stress and tangent.
 *
 * <p>A method that takes an array fills it, returns it and allocates nothing. After a status other
 * than OK there is no stress, and asking for one throws {@link IllegalStateException}.
 */
public abstract sealed class Measures permits Response, Result {
  /** A {@link Result} is shared between threads, so it has no scratch space of its own. */
  private static final ThreadLocal<double[]> SCRATCH = ThreadLocal.withInitial(() -> new double[6]);

  final Evaluator.Output output = new Evaluator.Output();
  private final Deformation state = new Deformation();
  private Status status = Status.NON_FINITE_RESULT;
  private boolean hasTangent;

  Measures() {}

  final Status record(Deformation f, Status outcome, boolean withTangent) {
    state.set(f);
    status = outcome;
    hasTangent = withTangent;
    return outcome;
  }

  /** Whether the state could be evaluated. */
  public final Status status() {
    return status;
  }

  /** Whether the training data covered this state. A classical law covers every valid state. */
  public final boolean inDomain() {
    return status == Status.OK && output.inDomain;
  }

  /** The strain energy per reference volume, if {@link Material#hasEnergy} is true. */
  public final double energy() {
    requireOk();
    if (!output.hasEnergy) {
      throw new IllegalStateException("This material has no energy");
    }
    return output.energy;
  }

  /** One of the six entries of the second Piola-Kirchhoff stress S. */
  public final double stress(int component) {
    return checkedStress()[component];
  }

  /** One entry of ∂S/∂E: the change of stress {@code row} with strain {@code column}. */
  public final double tangent(int row, int column) {
    return checkedTangent()[6 * row + Objects.checkIndex(column, 6)];
  }

  /** The six entries of S. */
  public final double[] secondPiolaStress(double[] out) {
    System.arraycopy(checkedStress(), 0, out, 0, 6);
    return out;
  }

  /** The nine entries of P = F S, row by row. */
  public final double[] firstPiolaStress(double[] out) {
    return PushForward.firstPiola(state.entries(), checkedStress(), out);
  }

  /** The six entries of τ = F S Fᵀ. */
  public final double[] kirchhoffStress(double[] out) {
    return PushForward.stress(state.entries(), checkedStress(), 1, out);
  }

  /** The six entries of σ = τ / J. */
  public final double[] cauchyStress(double[] out) {
    return PushForward.stress(state.entries(), checkedStress(), 1 / state.determinant(), out);
  }

  /** The 36 entries of ∂S/∂E. */
  public final double[] materialTangent(double[] out) {
    System.arraycopy(checkedTangent(), 0, out, 0, 36);
    return out;
  }

  /** The 81 entries of ∂P/∂F: entry 9 m + n is the change of P's entry m with F's entry n. */
  public final double[] firstPiolaTangent(double[] out) {
    return PushForward.firstPiolaTangent(state.entries(), checkedStress(), checkedTangent(), out);
  }

  /** The 36 entries of the spatial tangent without Jaumann terms: ∂S/∂E pushed forward, over J. */
  public final double[] spatialTangent(double[] out) {
    return PushForward.tangent(state.entries(), checkedTangent(), 1 / state.determinant(), out);
  }

  /** The 36 entries of DDSDDE: the tangent of the Jaumann rate of τ, over J. */
  public final double[] jaumannTangent(double[] out) {
    PushForward.addJaumannTerms(cauchyStress(SCRATCH.get()), spatialTangent(out), 0);
    return out;
  }

  private double[] checkedStress() {
    requireOk();
    return output.stress;
  }

  private double[] checkedTangent() {
    requireOk();
    if (!hasTangent) {
      throw new IllegalStateException("The stress-only call gives no tangent");
    }
    return output.tangent;
  }

  private void requireOk() {
    if (status != Status.OK) {
      throw new IllegalStateException("There is no response: " + status.description());
    }
  }
}
