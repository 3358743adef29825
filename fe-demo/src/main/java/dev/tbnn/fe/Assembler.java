package dev.tbnn.fe;

import dev.tbnn.api.Deformation;
import dev.tbnn.api.Evaluator;
import dev.tbnn.api.Material;
import dev.tbnn.api.Response;
import dev.tbnn.api.Status;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.data.DMatrixSparseTriplet;
import org.ejml.ops.DConvertMatrixStruct;
import org.ejml.sparse.csc.CommonOps_DSCC;

/**
 * Internal forces and their exact derivative, in the total-Lagrangian form: f = ∫ P ∇N dV and K = ∫
 * ∇N · ∂P/∂F · ∇N dV over the reference volume. Nothing here assumes a symmetric tangent.
 */
final class Assembler {
  /**
   * The mesh's response to displacements.
   *
   * @param forces the internal force on every degree of freedom
   * @param stiffness the derivative of the free ones' forces by the free ones
   * @param coupling the derivative of the free ones' forces by the prescribed ones, whose columns
   *     are the degrees of freedom themselves
   */
  record State(double[] forces, DMatrixSparseCSC stiffness, DMatrixSparseCSC coupling) {}

  private final Mesh mesh;
  private final int[] equations;
  private final int unknowns;
  private final List<List<IntegrationPoint>> points;
  private final Evaluator evaluator;
  private final Deformation state = new Deformation();
  private final Response response = new Response();
  private final double[] stress = new double[9];
  private final double[] tangent = new double[81];

  /** An assembler, given each degree of freedom's equation, or −1 where it is prescribed. */
  Assembler(Mesh mesh, Material material, int[] equations) {
    this.mesh = mesh;
    this.equations = equations;
    unknowns = (int) Arrays.stream(equations).filter(equation -> equation >= 0).count();
    evaluator = material.newEvaluator();
    points =
        IntStream.range(0, mesh.elements().length)
            .mapToObj(element -> IntegrationPoint.ofBrick(mesh, element))
            .toList();
  }

  State assemble(double[] displacements) throws StepFailure {
    double[] forces = new double[mesh.size()];
    DMatrixSparseTriplet stiffness = new DMatrixSparseTriplet(unknowns, unknowns, 576);
    DMatrixSparseTriplet coupling = new DMatrixSparseTriplet(unknowns, mesh.size(), 576);
    for (int element = 0; element < points.size(); element++) {
      int[] nodes = mesh.elements()[element];
      int size = 3 * nodes.length;
      double[] local = new double[size * size];
      for (IntegrationPoint point : points.get(element)) {
        Status status =
            evaluator.evaluate(point.deformation(nodes, displacements, state), response);
        if (status != Status.OK) {
          throw new StepFailure("in element " + (element + 1) + ", " + status.description());
        }
        addPoint(point, nodes, forces, local);
      }
      for (int k = 0; k < local.length; k++) {
        int row = equations[3 * nodes[k / size / 3] + k / size % 3];
        int column = 3 * nodes[k % size / 3] + k % 3;
        if (row >= 0 && equations[column] >= 0) {
          stiffness.addItem(row, equations[column], local[k]);
        } else if (row >= 0) {
          coupling.addItem(row, column, local[k]);
        }
      }
    }
    return new State(forces, compress(stiffness), compress(coupling));
  }

  /** Visits every integration point with its volume, at displacements that have been assembled. */
  void forEachPoint(double[] displacements, Visitor visitor) {
    for (int element = 0; element < points.size(); element++) {
      for (IntegrationPoint point : points.get(element)) {
        point.deformation(mesh.elements()[element], displacements, state);
        evaluator.evaluateStress(state, response);
        visitor.visit(point.volume(), state, response);
      }
    }
  }

  interface Visitor {
    void visit(double volume, Deformation f, Response response);
  }

  private void addPoint(IntegrationPoint point, int[] nodes, double[] forces, double[] local) {
    response.firstPiolaStress(stress);
    response.firstPiolaTangent(tangent);
    double[] g = point.gradients();
    for (int row = 0; row < g.length; row++) {
      int a = row / 3;
      int i = row % 3;
      for (int j = 0; j < 3; j++) {
        double weight = point.volume() * g[3 * a + j];
        forces[3 * nodes[a] + i] += weight * stress[3 * i + j];
        for (int column = 0; column < g.length; column++) {
          int b = column - column % 3;
          int at = 9 * (3 * i + j) + 3 * (column % 3);
          local[row * g.length + column] +=
              weight
                  * (tangent[at] * g[b] + tangent[at + 1] * g[b + 1] + tangent[at + 2] * g[b + 2]);
        }
      }
    }
  }

  private static DMatrixSparseCSC compress(DMatrixSparseTriplet entries) {
    DMatrixSparseCSC matrix =
        DConvertMatrixStruct.convert(
            entries, new DMatrixSparseCSC(entries.numRows, entries.numCols));
    CommonOps_DSCC.duplicatesAdd(matrix, null);
    return matrix;
  }
}
