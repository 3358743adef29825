package dev.tbnn.api;

import dev.tbnn.api.math.Vectors;

/**
 * Evaluates a material. An evaluator owns scratch space, so each thread needs its own.
 *
 * <p>To write a material, implement {@link #compute}. This class refuses bad states before that
 * call and non-finite results after it.
 */
public abstract class Evaluator {
  private final Deformation batchState = new Deformation();
  private final Output batchOutput = new Output();

  protected Evaluator() {}

  /**
   * Computes the response to a state whose {@link Deformation#status} is OK.
   *
   * @param tangent whether ∂S/∂E is wanted
   * @return OK, or why the material cannot take this state
   */
  protected abstract Status compute(Deformation f, boolean tangent, Output out);

  /** Evaluates energy, stress and tangent into a response that the caller owns. */
  public final Status evaluate(Deformation f, Response response) {
    return response.record(f, guarded(f, true, response.output), true);
  }

  /** Evaluates energy, stress and tangent into a new, immutable result. */
  public final Result evaluate(Deformation f) {
    Result result = new Result();
    result.record(f, guarded(f, true, result.output), true);
    return result;
  }

  /** Evaluates every point of a batch, and returns the number that failed. */
  public final int evaluate(Batch batch) {
    return computeAll(batch);
  }

  /** Evaluates energy and stress, without the tangent. */
  public final Status evaluateStress(Deformation f, Response response) {
    return response.record(f, guarded(f, false, response.output), false);
  }

  /**
   * Evaluates a batch point by point, and returns the number that failed. A faster version must
   * hand each point to {@link #accept} or to {@link #computeOne}.
   */
  protected int computeAll(Batch batch) {
    int failures = 0;
    for (int point = 0; point < batch.size(); point++) {
      failures += computeOne(batch, point) ? 0 : 1;
    }
    return failures;
  }

  /** Evaluates one point of a batch with every check, and returns whether it is OK. */
  protected final boolean computeOne(Batch batch, int point) {
    Status status =
        guarded(batchState.set(batch.deformationGradients(), 9 * point), true, batchOutput);
    batch.store(point, status, batchOutput);
    return status == Status.OK;
  }

  /** Marks a valid state as OK, once its finite stress and tangent are in the batch's arrays. */
  protected static void accept(Batch batch, int point, double energy, boolean inDomain) {
    batch.mark(point, Status.OK, energy, inDomain);
  }

  private Status guarded(Deformation f, boolean tangent, Output out) {
    out.reset();
    Status status = f.status();
    if (status == Status.OK) {
      status = compute(f, tangent, out);
    }
    return status != Status.OK || out.isFinite(tangent) ? status : Status.NON_FINITE_RESULT;
  }

  /** Where {@link Evaluator#compute} writes. The arrays hold stale values: set every entry. */
  public static final class Output {
    final double[] stress = new double[6];
    final double[] tangent = new double[36];
    double energy;
    boolean hasEnergy;
    boolean inDomain;

    Output() {}

    /** The six entries of the second Piola-Kirchhoff stress S. */
    public double[] stress() {
      return stress;
    }

    /** The 36 entries of ∂S/∂E, row by row. */
    public double[] tangent() {
      return tangent;
    }

    /** Sets the energy per reference volume. A material without one does not call this. */
    public void setEnergy(double value) {
      energy = value;
      hasEnergy = true;
    }

    /** Says whether the training data covered this state. The default is true. */
    public void setInDomain(boolean value) {
      inDomain = value;
    }

    private void reset() {
      energy = 0;
      hasEnergy = false;
      inDomain = true;
    }

    private boolean isFinite(boolean withTangent) {
      return Double.isFinite(energy)
          && Vectors.isFinite(stress)
          && (!withTangent || Vectors.isFinite(tangent));
    }
  }
}
