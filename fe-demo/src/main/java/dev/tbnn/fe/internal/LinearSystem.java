package dev.tbnn.fe.internal;

import dev.tbnn.api.math.Vectors;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.interfaces.linsol.LinearSolverSparse;
import org.ejml.sparse.FillReducing;
import org.ejml.sparse.csc.factory.LinearSolverFactory_DSCC;

/**
 * Solves with a stiffness by the cheaper of two ways. The Krylov method with incomplete factors
 * gets as much work as a direct solve would take. Where it has failed at a like tolerance,
 * Cholesky's factors take over, or for an indefinite matrix EJML's LU.
 */
public final class LinearSystem {
  /** Fewer iterations than this seldom suffice, so a direct solve that costs no more is taken. */
  private static final int FEW = 25;

  private static final int MOST = 20_000;

  private static final double[] SHIFTS = {0, 0.01, 0.03, 0.1, 0.3, 1};

  /** How many multiplications a factorisation does in the time of one of a Krylov iteration. */
  private static final double DENSE_SPEED = 8;

  private final Dissection order;
  private final Front root;
  private final int budget;

  /** The loosest tolerance that the Krylov method has missed. */
  private double missed;

  private int shift;

  /** For matrices of one pattern, whose nodes have these positions. */
  public LinearSystem(BlockMatrix pattern, double[][] positions) {
    order = new Dissection(pattern, positions);
    root = Front.of(order.whole(), order, pattern);
    budget = (int) Math.min(MOST, root.cost() / (DENSE_SPEED * 36 * pattern.columns.length));
  }

  /**
   * The solution, with zeros where held; empty if the matrix is singular.
   *
   * @param tolerance the relative residual that is good enough
   */
  public Optional<double[]> solve(
      BlockMatrix stiffness, boolean[] held, double[] right, double tolerance) {
    BlockMatrix matrix = stiffness.restrained(held);
    if (iterates(tolerance)) {
      Optional<double[]> solution =
          incompleteFactors(matrix)
              .flatMap(factors -> BiCgStab.solve(matrix, factors, right, tolerance, budget));

      if (solution.isPresent()) {
        return solution;
      }
      shift = 0;
      missed = tolerance;
    }
    // The factors of the symmetric part solve a symmetric system at once, and any other in a few
    // steps.
    return FrontalCholesky.of(root, matrix.symmetricPart())
        .flatMap(factors -> BiCgStab.solve(matrix, factors, right, Math.min(tolerance, 1e-8), FEW))
        .or(() -> lu(matrix).map(factors -> factors.apply(right)))
        .filter(Vectors::isFinite);
  }

  /** Whether every free displacement takes positive second-order work: vᵀ K v > 0. */
  public boolean isPositiveDefinite(BlockMatrix stiffness, boolean[] held) {
    BlockMatrix matrix = stiffness.restrained(held).symmetricPart();
    // An iteration of this method costs half as much.
    return (iterates(ConjugateGradients.TOLERANCE)
            ? incompleteFactors(matrix)
            : Optional.<IncompleteLu>empty())
        .flatMap(factors -> ConjugateGradients.isPositiveDefinite(matrix, factors, 2 * budget))
        .orElseGet(() -> FrontalCholesky.of(root, matrix).isPresent());
  }

  private boolean iterates(double tolerance) {
    return budget > FEW && tolerance > 10 * missed;
  }

  /** Nearly incompressible materials break the plain incomplete factors, but not shifted ones. */
  private Optional<IncompleteLu> incompleteFactors(BlockMatrix matrix) {
    for (; shift < SHIFTS.length; shift++) {
      IncompleteLu factors = new IncompleteLu(matrix.copy(), SHIFTS[shift]);
      if (factors.hasPositivePivots()) {
        return Optional.of(factors);
      }
    }
    return Optional.empty();
  }

  private Optional<UnaryOperator<double[]>> lu(BlockMatrix matrix) {
    LinearSolverSparse<DMatrixSparseCSC, DMatrixRMaj> solver =
        LinearSolverFactory_DSCC.lu(FillReducing.NONE);
    if (!solver.setA(ordered(matrix))) {
      return Optional.empty();
    }
    return Optional.of(
        right -> {
          DMatrixRMaj vector = new DMatrixRMaj(right.length, 1);
          IntStream.range(0, right.length).forEach(dof -> vector.data[place(dof)] = right[dof]);
          solver.solve(vector.copy(), vector);
          return IntStream.range(0, right.length)
              .mapToDouble(dof -> vector.data[place(dof)])
              .toArray();
        });
  }

  private DMatrixSparseCSC ordered(BlockMatrix matrix) {
    int size = 3 * matrix.rows();
    int[] dofs = new int[size];
    IntStream.range(0, size).forEach(dof -> dofs[place(dof)] = dof);
    DMatrixSparseCSC out = new DMatrixSparseCSC(size, size, matrix.values.length);
    for (int column = 0; column < size; column++) {
      int node = dofs[column] / 3;
      int j = dofs[column] % 3;
      for (int mirror = matrix.starts[node]; mirror < matrix.starts[node + 1]; mirror++) {
        int block = matrix.find(matrix.columns[mirror], node);
        for (int i = 0; i < 3; i++) {
          double value = matrix.values[9 * block + 3 * i + j];
          if (value != 0) {
            out.nz_rows[out.nz_length] = place(3 * matrix.columns[mirror] + i);
            out.nz_values[out.nz_length++] = value;
          }
        }
      }
      out.col_idx[column + 1] = out.nz_length;
    }
    return out;
  }

  private int place(int dof) {
    return 3 * order.rank(dof / 3) + dof % 3;
  }
}
