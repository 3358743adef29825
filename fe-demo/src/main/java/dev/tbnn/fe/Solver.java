package dev.tbnn.fe;

import dev.tbnn.api.BadInputException;
import dev.tbnn.api.Deformation;
import dev.tbnn.api.Material;
import dev.tbnn.api.math.Vectors;
import dev.tbnn.api.path.NoEquilibriumException;
import dev.tbnn.fe.internal.LinearSystem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Static equilibrium by Newton's method, with a line search, and step halving when that fails. */
public final class Solver {
  private static final double TOLERANCE = 1e-10;

  /** The force of a strain this small is rounding, so no residual needs to go below it. */
  private static final double ROUNDING_STRAIN = 1e-13;

  private static final int MAX_ITERATIONS = 20;
  private static final int MAX_HALVINGS = 10;
  private static final int MAX_SEARCHES = 6;

  private final Mesh mesh;
  private final Assembler assembler;
  private final LinearSystem system;
  private final boolean[] used;
  private final boolean[] held;
  private final double roundingForce;
  private Loading loading;
  private Assembler.State converged;
  private double load;

  private double largestForce;

  /** A solver for one material, on every processor. */
  public Solver(Mesh mesh, Material material, Loading loading, double restLoad) {
    this(mesh, List.of(material), loading, restLoad, Runtime.getRuntime().availableProcessors());
  }

  /**
   * A solver with the mesh at rest.
   *
   * @param restLoad the load at which the loading does nothing
   * @throws BadInputException if an element is inverted, or a material fails at rest
   */
  public Solver(
      Mesh mesh, List<Material> materials, Loading loading, double restLoad, int threads) {
    this.mesh = mesh;
    this.loading = loading;
    assembler = new Assembler(mesh, materials, threads);
    system = new LinearSystem(assembler.pattern(), mesh.nodes());
    used = mesh.usedNodes();
    held = new boolean[mesh.size()];
    try {
      converged = assembler.assemble(new double[mesh.size()], Map.of(), null);
    } catch (StepFailure e) {
      throw new BadInputException("At rest, " + e.getMessage() + ".", e);
    }
    double modulus =
        materials.stream()
            .mapToDouble(
                material -> Vectors.maxAbs(material.evaluate(new Deformation()).materialTangent()))
            .max()
            .orElse(0);
    roundingForce = ROUNDING_STRAIN * modulus * Math.pow(assembler.elementVolume(), 2.0 / 3);
    change(loading, restLoad);
  }

  /** Goes on under another loading, which at the given load must be the present one. */
  public void change(Loading next, double at) {
    loading = next;
    load = at;

    for (int dof = 0; dof < held.length; dof++) {
      held[dof] = !used[dof / 3] || next.holds(dof / 3, dof % 3);
    }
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

  /**
   * Moves to a load in one increment.
   *
   * @throws NoEquilibriumException if that fails. The solver keeps its last equilibrium.
   */
  public Increment step(double target) throws NoEquilibriumException {
    try {
      return newton(target);
    } catch (StepFailure e) {
      throw new NoEquilibriumException(load, String.valueOf(e.getMessage()));
    }
  }

  /** A converged state, to come back to under the same loading. */
  public static final class Equilibrium {
    private final Assembler.State state;
    private final double load;

    private Equilibrium(Assembler.State state, double load) {
      this.state = state;
      this.load = load;
    }
  }

  /** The present one. */
  public Equilibrium equilibrium() {
    return new Equilibrium(converged, load);
  }

  /** Goes back to an earlier equilibrium. */
  public void restore(Equilibrium earlier) {
    converged = earlier.state;
    load = earlier.load;
  }

  /** The displacement of every degree of freedom. */
  public double[] displacements() {
    return converged.displacements().clone();
  }

  /** The force of the supports on every degree of freedom; 0 where there is none. */
  public double[] reactions() {
    return IntStream.range(0, held.length)
        .mapToDouble(
            dof -> held[dof] ? converged.forces()[dof] - loading.force(dof / 3, dof % 3, load) : 0)
        .toArray();
  }

  /** The state of each element. */
  public List<ElementResult> results() {
    return assembler.results(converged.displacements());
  }

  /** Whether the stiffness is positive definite; its symmetric part, if it is not symmetric. */
  public boolean isStable() {
    return system.isPositiveDefinite(converged.stiffness(), held);
  }

  void forEachPoint(Assembler.Visitor visitor) {
    assembler.forEachPoint(converged.displacements(), visitor);
  }

  private void advanceTo(double target, int halvings, List<Increment> increments)
      throws NoEquilibriumException {
    try {
      increments.add(step(target));
    } catch (NoEquilibriumException e) {
      if (halvings == MAX_HALVINGS) {
        throw e;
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
    Assembler.State current = predict(target);
    while (true) {
      double[] residual = residual(current, target);
      // Under pressure alone, or after unloading, the present forces are no measure.
      double largest =
          Math.max(Vectors.maxAbs(current.forces()), Math.max(1e-3 * largestForce, roundingForce));
      double limit = Math.max(TOLERANCE * largest, roundingForce);
      double unbalanced = Vectors.maxAbs(residual);
      residuals.add(unbalanced / largest);
      if (unbalanced <= limit) {

        converged = current;
        largestForce = Math.max(largestForce, largest);
        load = target;
        return new Increment(target, residuals);
      }
      if (residuals.size() == MAX_ITERATIONS) {
        throw new StepFailure(
            "Newton's method does not converge, and element "
                + worstElement(residual)
                + " is the furthest from balance");
      }
      // A linear residual in proportion to the relative one keeps the convergence quadratic.
      current =
          correct(
              current,
              target,
              residual,
              solve(
                  current,
                  residual,
                  Math.max(0.1 * limit / unbalanced, Math.min(1e-4, 0.01 * unbalanced / largest))));
    }
  }

  /**
   * The first iteration: moves the supports and the loads, and lets the last stiffness carry that
   * inwards.
   */
  private Assembler.State predict(double target) throws StepFailure {
    double[] moved = converged.displacements().clone();
    for (int dof = 0; dof < moved.length; dof++) {
      moved[dof] =
          loading.holds(dof / 3, dof % 3)
              ? loading.displacement(dof / 3, dof % 3, target)
              : moved[dof];
    }
    Map<Face, Double> pressures = loading.pressures(target);
    Assembler.State start =
        pressures.isEmpty()
            ? converged
            : assembler.assemble(converged.displacements(), pressures, null);
    double[] right =
        converged.stiffness().times(Vectors.plus(moved, -1, converged.displacements()));
    double[] residual = residual(start, target);
    Arrays.setAll(right, dof -> held[dof] ? 0 : right[dof] + residual[dof]);
    return assembler.assemble(
        Vectors.plus(moved, -1, solve(converged, right, 1e-5)), pressures, converged);
  }

  /**
   * A Newton step, shortened while the material refuses it or it overshoots. It overshoots if the
   * residual's component along it turns round and stays large. The residual's norm would be a poor
   * guide: in rubber it often rises on a good step.
   */
  private Assembler.State correct(
      Assembler.State current, double target, double[] residual, double[] step) throws StepFailure {
    Map<Face, Double> pressures = loading.pressures(target);
    double along = Vectors.dot(step, residual);
    double length = 1;
    for (int search = 1; search < MAX_SEARCHES; search++) {
      try {
        Assembler.State next =
            assembler.assemble(
                Vectors.plus(current.displacements(), -length, step), pressures, current);
        double ratio = Vectors.dot(step, residual(next, target)) / along;
        if (!(ratio < -0.8)) {
          return next;
        }
        length *= Math.max(0.25, 1 / (1 - ratio));
      } catch (StepFailure refused) {
        length /= 2;
      }
    }
    return assembler.assemble(
        Vectors.plus(current.displacements(), -length, step), pressures, current);
  }

  private double[] solve(Assembler.State state, double[] right, double tolerance)
      throws StepFailure {
    return system
        .solve(state.stiffness(), held, right, tolerance)
        .orElseThrow(
            () ->
                new StepFailure(
                    "the stiffness is singular, and element "
                        + worstElement(right)
                        + " is the furthest from balance"));
  }

  private double[] residual(Assembler.State state, double target) {
    double[] residual = new double[held.length];
    Arrays.setAll(
        residual,
        dof -> held[dof] ? 0 : state.forces()[dof] - loading.force(dof / 3, dof % 3, target));
    return residual;
  }

  private int worstElement(double[] residual) {
    return mesh.elements().stream()
        .max(
            Comparator.comparingDouble(
                element ->
                    IntStream.of(element.nodes())
                        .mapToDouble(
                            n -> Vectors.maxAbs(Arrays.copyOfRange(residual, 3 * n, 3 * n + 3)))
                        .sum()))
        .orElseThrow()
        .id();
  }
}
