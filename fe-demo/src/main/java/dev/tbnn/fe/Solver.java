package dev.tbnn.fe;

import dev.tbnn.api.BadInputException;
import dev.tbnn.api.Deformation;
import dev.tbnn.api.Material;
import dev.tbnn.api.internal.Vectors;
import dev.tbnn.api.path.NoEquilibriumException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Static equilibrium by Newton's method, with a line search, and step halving when that fails. */
public final class Solver {
  private static final double TOLERANCE = 1e-10;

  /** The force of a strain this small is rounding, so no residual needs to go below it. */
  private static final double ROUNDING_STRAIN = 1e-13;

  private static final int MAX_ITERATIONS = 20;
  private static final int MAX_HALVINGS = 10;
  private static final int MAX_SEARCHES = 6;

  private record Trial(double[] displacements, Assembler.State state) {}

  private final Supports supports;
  private final boolean symmetric;
  private final int[] equations;
  private final int[] free;
  private final Assembler assembler;
  private final double roundingForce;
  private Trial converged;
  private double load;

  /**
   * A solver with the mesh at rest.
   *
   * @param restLoad the load at which the supports prescribe no displacement
   * @throws BadInputException if an element is inverted, or the material fails at rest
   */
  public Solver(Mesh mesh, Material material, Supports supports, double restLoad) {
    this.supports = supports;
    load = restLoad;
    symmetric = material.hasSymmetricTangent();
    free = IntStream.range(0, mesh.size()).filter(d -> !supports.holds(d / 3, d % 3)).toArray();
    equations = new int[mesh.size()];
    Arrays.setAll(equations, dof -> Math.max(-1, Arrays.binarySearch(free, dof)));
    assembler = new Assembler(mesh, material, equations);
    try {
      converged = trial(new double[mesh.size()]);
    } catch (StepFailure e) {
      throw new BadInputException("At rest, " + e.getMessage() + ".", e);
    }
    double[] volume = {0};
    assembler.forEachPoint(converged.displacements(), (v, f, response) -> volume[0] += v);
    double area = Math.pow(volume[0] / mesh.elements().length, 2.0 / 3);
    double modulus = Vectors.maxAbs(material.evaluate(new Deformation()).materialTangent());
    roundingForce = ROUNDING_STRAIN * modulus * area;
  }

  /**
   * Moves to a load: in one increment, or in several after cut-backs.
   *
   * @throws NoEquilibriumException if even a step of 1/1024 fails. The solver keeps its last
   *     equilibrium.
   */
  public List<Increment> advanceTo(double target) throws NoEquilibriumException {
    List<Increment> increments = new ArrayList<>();
    advanceTo(target, 0, increments);
    return increments;
  }

  /** The displacement of every degree of freedom. */
  public double[] displacements() {
    return converged.displacements().clone();
  }

  /** The internal force on every degree of freedom: the reaction, where it is prescribed. */
  public double[] reactions() {
    return converged.state().forces().clone();
  }

  /** Whether the stiffness is positive definite; its symmetric part, if it is not symmetric. */
  public boolean isStable() {
    return LinearSystem.isPositiveDefinite(converged.state().stiffness());
  }

  void forEachPoint(Assembler.Visitor visitor) {
    assembler.forEachPoint(converged.displacements(), visitor);
  }

  private void advanceTo(double target, int halvings, List<Increment> increments)
      throws NoEquilibriumException {
    try {
      increments.add(newton(target));
    } catch (StepFailure e) {
      if (halvings == MAX_HALVINGS) {
        throw new NoEquilibriumException(load, String.valueOf(e.getMessage()));
      }
      advanceTo((load + target) / 2, halvings + 1, increments);
      advanceTo(target, halvings + 1, increments);
    }
  }

  private Increment newton(double target) throws StepFailure {
    List<Double> residuals = new ArrayList<>();
    if (target == load) {
      return new Increment(target, residuals);
    }
    for (Trial current = predict(target); ; current = correct(current)) {
      double unbalanced = Vectors.maxAbs(residual(current));
      double largest = Math.max(Vectors.maxAbs(current.state().forces()), roundingForce);
      residuals.add(unbalanced / largest);
      if (unbalanced <= Math.max(TOLERANCE * largest, roundingForce)) {
        converged = current;
        load = target;
        return new Increment(target, residuals);
      }
      if (residuals.size() == MAX_ITERATIONS) {
        throw new StepFailure("Newton's method does not converge");
      }
    }
  }

  /** The first iteration: moves the supports, and lets the last stiffness carry that inwards. */
  private Trial predict(double target) throws StepFailure {
    double[] moved = converged.displacements().clone();
    double[] change = new double[moved.length];
    for (int dof = 0; dof < moved.length; dof++) {
      if (equations[dof] < 0) {
        moved[dof] = supports.displacement(dof / 3, dof % 3, target);
        change[dof] = moved[dof] - converged.displacements()[dof];
      }
    }
    double[] right = LinearSystem.times(converged.state().coupling(), change);
    double[] residual = residual(converged);
    Arrays.setAll(right, i -> right[i] + residual[i]);
    return stepped(moved, LinearSystem.solve(converged.state().stiffness(), symmetric, right), 1);
  }

  /**
   * A Newton step, shortened while the material refuses it or it overshoots. It overshoots if the
   * residual's component along it turns round and stays large. The residual's norm would be a poor
   * guide: in rubber it often rises on a good step.
   */
  private Trial correct(Trial current) throws StepFailure {
    double[] residual = residual(current);
    double[] step = LinearSystem.solve(current.state().stiffness(), symmetric, residual);
    double along = Vectors.dot(step, residual);
    double length = 1;
    for (int search = 1; search < MAX_SEARCHES; search++) {
      try {
        Trial next = stepped(current.displacements(), step, length);
        double ratio = Vectors.dot(step, residual(next)) / along;
        if (!(ratio < -0.8)) {
          return next;
        }
        length *= Math.max(0.25, 1 / (1 - ratio));
      } catch (StepFailure refused) {
        length /= 2;
      }
    }
    return stepped(current.displacements(), step, length);
  }

  private Trial stepped(double[] from, double[] step, double length) throws StepFailure {
    double[] displacements = from.clone();
    for (int i = 0; i < free.length; i++) {
      displacements[free[i]] -= length * step[i];
    }
    return trial(displacements);
  }

  private Trial trial(double[] displacements) throws StepFailure {
    return new Trial(displacements, assembler.assemble(displacements));
  }

  private double[] residual(Trial trial) {
    return Arrays.stream(free).mapToDouble(dof -> trial.state().forces()[dof]).toArray();
  }
}
