package dev.tbnn.api;

import dev.tbnn.api.internal.FreeFaces;
import dev.tbnn.api.internal.PushForward;
import dev.tbnn.api.math.Vectors;

/**
 * A material in the conventions of an Abaqus UMAT. It holds scratch space and its latest outputs,
 * so each thread needs its own.
 *
 * <table>
 *   <caption>Layouts</caption>
 *   <tr><th>elements<th>NDI<th>NSHR<th>components
 *   <tr><td>3D<td>3<td>3<td>11, 22, 33, 12, 13, 23
 *   <tr><td>plane strain, axisymmetric<td>3<td>1<td>11, 22, 33, 12
 *   <tr><td>plane stress<td>2<td>1<td>11, 22, 12
 * </table>
 *
 * <p>The plane layouts ignore F13, F23, F31 and F32. Plane stress ignores F33 too: it finds the
 * thickness stretch at which σ33 = 0, and condenses the tangent.
 */
public final class Umat {
  /** PNEWDT after a state that could not be evaluated. */
  public static final double CUT_BACK = 0.25;

  /** PNEWDT after a good state: the material sets no limit on the next increment. */
  public static final double NO_LIMIT = 1e36;

  private final Evaluator evaluator;

  private final int[] components;
  private final double thicknessExponent;
  private final FreeFaces freeFaces;
  private final Deformation state = new Deformation();
  private final Response response = new Response();

  /** The latest good outputs with all six components, and room for the next. */
  private Evaluator.Output latest = new Evaluator.Output();

  private Evaluator.Output next = new Evaluator.Output();
  private double thicknessStretch = 1;
  private double pnewdt = NO_LIMIT;

  private Umat(Material material, int... components) {
    this.components = components;
    evaluator = material.newEvaluator();

    freeFaces = new FreeFaces(evaluator, 0.05);
    thicknessExponent = FreeFaces.contraction(material, 1);
    latest.inDomain = true;
  }

  /** For 3D elements. */
  public static Umat of(Material material) {
    return of(material, 3, 3);
  }

  /** For elements with {@code ndi} direct and {@code nshr} shear components. */
  public static Umat of(Material material, int ndi, int nshr) {
    if (ndi == 3 && nshr == 3) {
      return new Umat(material, 0, 1, 2, 3, 4, 5);
    } else if (ndi == 3 && nshr == 1) {
      return new Umat(material, 0, 1, 2, 3);
    } else if (ndi == 2 && nshr == 1) {
      return new Umat(material, 0, 1, 3);
    }
    throw new IllegalArgumentException(
        "NDI = " + ndi + " and NSHR = " + nshr + ": supported are 3 and 3, 3 and 1, 2 and 1");
  }

  /**
   * Evaluates the state at the end of the increment, with its {@linkplain Deformation#setAxes
   * material axes}. On a bad state, PNEWDT asks for a cut-back and every other output keeps its
   * value.
   */
  public Status call(Deformation dfgrd1) {
    Deformation f =
        ntens() == 6
            ? dfgrd1
            : state.set(dfgrd1).set(0, 2, 0).set(1, 2, 0).set(2, 0, 0).set(2, 1, 0);
    Status status = ntens() == 3 ? solvePlaneStress() : evaluator.evaluateSpatial(f, next);
    if (status == Status.OK) {
      PushForward.addJaumannTerms(next.stress, next.tangent, 0);
      status = ntens() == 3 ? condense() : status;
    }
    if (status == Status.OK) {
      Evaluator.Output spare = latest;
      latest = next;
      next = spare;
      thicknessStretch = f.get(2, 2);
    }
    pnewdt = status == Status.OK ? NO_LIMIT : CUT_BACK;
    return status;
  }

  private Status solvePlaneStress() {
    Status status = state.set(2, 2, 1).status();
    if (status != Status.OK) {
      return status;
    }
    state.set(2, 2, Math.pow(state.determinant(), thicknessExponent));
    status = freeFaces.solveThickness(state, response);
    next.copy(response.output);
    PushForward.inPlace(state.entries(), 1 / state.determinant(), next.stress, next.tangent, 0);
    return status;
  }

  /**
   * Rounding leaves σ33 at about 1e-16 K. One linear step takes that pressure off the other
   * stresses.
   */
  private Status condense() {
    double[] stress = next.stress;
    double[] d = next.tangent;
    for (int i : components) {
      stress[i] -= d[6 * i + 2] * stress[2] / d[14];
      for (int j : components) {
        d[6 * i + j] -= d[6 * i + 2] * d[12 + j] / d[14];
      }
    }
    return Vectors.isFinite(stress) && Vectors.isFinite(d) ? Status.OK : Status.NON_FINITE_RESULT;
  }

  /** NTENS, the number of stress components. */
  public int ntens() {
    return components.length;
  }

  /** STRESS(i + 1): the Cauchy stress. */
  public double stress(int i) {
    return latest.stress[components[i]];
  }

  /** DDSDDE(i + 1, j + 1): the change of stress {@code i} with strain {@code j}. */
  public double ddsdde(int i, int j) {
    return latest.tangent[6 * components[i] + components[j]];
  }

  /** SSE: the strain energy per reference volume, or 0 if the material has none. */
  public double sse() {
    return latest.energy;
  }

  /** PNEWDT: {@link #CUT_BACK} or {@link #NO_LIMIT}. */
  public double pnewdt() {
    return pnewdt;
  }

  /** F33: as given, or as found for plane stress. */
  public double thicknessStretch() {
    return thicknessStretch;
  }

  /** Whether the training data covered the state. */
  public boolean inDomain() {
    return latest.inDomain;
  }
}
