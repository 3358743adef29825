package dev.tbnn.api;

import dev.tbnn.api.internal.PushForward;
import dev.tbnn.api.math.Tensors;
import dev.tbnn.api.math.Vectors;

/**
 * Evaluates a material. An evaluator owns scratch space, so each thread needs its own.
 *
 * <p>To write a material, implement {@link #compute}. This class refuses bad states before that
 * call and non-finite results after it. It also turns F into the material's axes, and the results
 * back.
 */
public abstract class Evaluator {
  private final Deformation batchState = new Deformation();
  private final Output batchOutput = new Output();

  private final Deformation local = new Deformation();
  private final double[] rotation = new double[9];

  /** Holds the host's F of a batch with axes, while its array has them in the material's. */
  private double[] hostGradients = {};

  protected Evaluator() {}

  /** Whether the material's axes make no difference, so that they can be ignored. */
  protected boolean isIsotropic() {
    return false;
  }

  /**
   * Computes the response to a state whose {@link Deformation#status} is OK.
   *
   * @param tangent whether ∂S/∂E is wanted
   * @return OK, or why the material cannot take this state
   */
  protected abstract Status compute(Deformation f, boolean tangent, Output out);

  /**
   * Computes the Cauchy stress and the spatial tangent in place of S and ∂S/∂E. This pushes those
   * forward; a material may know a shorter way.
   */
  protected Status computeSpatial(Deformation f, Output out) {
    Status status = compute(f, true, out);
    PushForward.inPlace(f.entries(), 1 / f.determinant(), out.stress, out.tangent, 0);
    return status;
  }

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
    if (!batch.hasAxes() || isIsotropic()) {
      return inItsMeasure(batch);
    }
    double[] f = batch.deformationGradients();
    hostGradients = hostGradients.length < f.length ? new double[f.length] : hostGradients;
    System.arraycopy(f, 0, hostGradients, 0, f.length);
    try {
      for (int at = 0; at < f.length; at += 9) {
        Tensors.multiply(hostGradients, at, batch.axes(), at, rotation);
        rotation[0] = Tensors.isRotation(batch.axes(), at) ? rotation[0] : Double.NaN;
        System.arraycopy(rotation, 0, f, at, 9);
      }
      int failures = inItsMeasure(batch);
      // A spatial measure does not depend on the axes of the reference.
      for (int point = 0;
          point < batch.size() && batch.measure() == Batch.Measure.MATERIAL;
          point++) {
        if (batch.status(point) == Status.OK) {
          System.arraycopy(batch.axes(), 9 * point, rotation, 0, 9);
          PushForward.inPlace(rotation, 1, batch.stresses(), batch.tangents(), point);
        }
      }
      return failures;
    } finally {
      System.arraycopy(hostGradients, 0, f, 0, f.length);
    }
  }

  private int inItsMeasure(Batch batch) {
    if (batch.measure() == Batch.Measure.MATERIAL) {
      return computeAll(batch);
    }
    int failures = computeAllSpatial(batch);
    for (int point = 0; point < batch.size() && batch.measure() == Batch.Measure.JAUMANN; point++) {
      PushForward.addJaumannTerms(batch.stresses(), batch.tangents(), point);
    }
    return failures;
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

  /**
   * {@link #computeAll} for the measures of {@link #computeSpatial}. A faster version must hand
   * each point to {@link #accept} or to {@link #computeOneSpatial}.
   */
  protected int computeAllSpatial(Batch batch) {
    int failures = 0;
    for (int point = 0; point < batch.size(); point++) {
      failures += computeOneSpatial(batch, point) ? 0 : 1;
    }
    return failures;
  }

  /** {@link #computeOne} for those measures. */
  protected final boolean computeOneSpatial(Batch batch, int point) {
    Status status =
        evaluateSpatial(batchState.set(batch.deformationGradients(), 9 * point), batchOutput);
    batch.store(point, status, batchOutput);
    return status == Status.OK;
  }

  /** Marks a valid state as OK, once its finite stress and tangent are in the batch's arrays. */
  protected static void accept(Batch batch, int point, double energy, boolean inDomain) {
    batch.mark(point, Status.OK, energy, inDomain);
  }

  /** {@link #computeSpatial} with every check. */
  final Status evaluateSpatial(Deformation f, Output out) {
    out.reset();
    Status status = f.status();
    if (status == Status.OK) {
      status = computeSpatial(f.hasAxes() && !isIsotropic() ? inMaterialAxes(f) : f, out);
    }
    return status != Status.OK || out.isFinite(true) ? status : Status.NON_FINITE_RESULT;
  }

  private Deformation inMaterialAxes(Deformation f) {
    Tensors.multiply(f.entries(), 0, f.axes().entries(), 0, local.entries());
    return local;
  }

  private Status guarded(Deformation f, boolean tangent, Output out) {
    out.reset();
    Status status = f.status();
    if (status == Status.OK && (!f.hasAxes() || isIsotropic())) {
      status = compute(f, tangent, out);
    } else if (status == Status.OK) {
      status = compute(inMaterialAxes(f), tangent, out);
      PushForward.inPlace(f.axes().entries(), 1, out.stress, out.tangent, 0);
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

    void copy(Output other) {
      System.arraycopy(other.stress, 0, stress, 0, 6);
      System.arraycopy(other.tangent, 0, tangent, 0, 36);
      energy = other.energy;
      hasEnergy = other.hasEnergy;
      inDomain = other.inDomain;
    }

    private void reset() {
      energy = 0;
      hasEnergy = false;
      inDomain = true;
    }

    private boolean isFinite(boolean withTangent) {
      // A sum is finite only if all its terms are, and is quicker to test than they.
      double sum = energy;
      for (int i = 0, at = 0; i < 6; i++, at += 6) {
        sum +=
            stress[i]
                + (withTangent
                    ? (tangent[at] + tangent[at + 1] + tangent[at + 2])
                        + (tangent[at + 3] + tangent[at + 4] + tangent[at + 5])
                    : 0);
      }
      return Double.isFinite(sum) || hasOnlyFinite(withTangent);
    }

    private boolean hasOnlyFinite(boolean withTangent) {
      return Double.isFinite(energy)
          && Vectors.isFinite(stress)
          && (!withTangent || Vectors.isFinite(tangent));
    }
  }
}
