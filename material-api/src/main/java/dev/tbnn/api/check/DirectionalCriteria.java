package dev.tbnn.api.check;

import dev.tbnn.api.Deformation;
import dev.tbnn.api.Direction;
import dev.tbnn.api.Evaluator;
import dev.tbnn.api.Response;
import dev.tbnn.api.Status;
import dev.tbnn.api.internal.Cholesky;
import dev.tbnn.api.math.Tensors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The criteria for an anisotropic material, whose stress need not share the axes of the strain. */
final class DirectionalCriteria implements Criteria {
  /** Spread evenly over a half sphere, about 10° apart, along a golden spiral. */
  private static final double[][] NORMALS =
      IntStream.range(0, 200)
          .mapToObj(
              i -> {
                double z = (i + 0.5) / 200;
                double angle = i * Math.PI * (3 - Math.sqrt(5));
                return new double[] {
                  Math.sqrt(1 - z * z) * Math.cos(angle), Math.sqrt(1 - z * z) * Math.sin(angle), z
                };
              })
          .toArray(double[][]::new);

  private final Evaluator evaluator;
  private final Response response = new Response();
  private final double[] tangent = new double[81];
  private final double[] acoustic = new double[6];
  private final double[] minors = new double[6];

  DirectionalCriteria(Evaluator evaluator) {
    this.evaluator = evaluator;
  }

  @Override
  public Criteria at(Deformation f) {
    evaluator.evaluate(f, response);
    return this;
  }

  @Override
  public boolean inDomain() {
    return response.inDomain();
  }

  /**
   * The Jaumann rate of τ does positive work on every rate of strain, which is the test that Abaqus
   * makes.
   */
  @Override
  public boolean isDruckerStable() {
    return response.status() == Status.OK
        && Cholesky.isPositiveDefinite(response.jaumannTangent(new double[36]));
  }

  /** The acoustic tensor is positive definite along each axis and each of the sampled normals. */
  @Override
  public boolean isStronglyElliptic() {
    if (response.status() != Status.OK) {
      return false;
    }
    response.firstPiolaTangent(tangent);
    return Stream.concat(
            Stream.of(NORMALS),
            IntStream.rangeClosed(1, 3).mapToObj(axis -> Direction.axis(axis).toArray()))
        .allMatch(this::isEllipticAlong);
  }

  private boolean isEllipticAlong(double[] n) {
    for (int k = 0; k < 6; k++) {
      int at = 27 * Tensors.row(k) + 3 * Tensors.column(k);
      int mirror = 27 * Tensors.column(k) + 3 * Tensors.row(k);
      double sum = 0;
      for (int j = 0; j < 3; j++) {
        for (int l = 0; l < 3; l++) {
          sum += n[j] * n[l] * (tangent[at + 9 * j + l] + tangent[mirror + 9 * j + l]);
        }
      }
      acoustic[k] = sum;
    }
    Tensors.cofactor(acoustic, minors);
    return acoustic[0] > 0 && minors[2] > 0 && Tensors.contract(acoustic, minors) > 0;
  }
}
