package dev.tbnn.training.internal.sampling;

import com.github.quickhull3d.Point3d;
import com.github.quickhull3d.QuickHull3D;
import dev.tbnn.api.math.Tensors;
import dev.tbnn.api.math.Vectors;
import dev.tbnn.training.Progress;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Spreads points through invariant space by annealing, after Fuhg and Bouklas (2022).
 *
 * <p>The region is the convex hull of the invariants of a Latin hypercube of F in I ± δ. The points
 * start on that sample, with one fixed at rest. In each sweep every other point tries a random step
 * of length up to T, and takes it if it stays in the hull, belongs to real positive eigenvalues and
 * moves away from its nearest neighbour. T falls geometrically.
 */
public final class SpaceFilling {
  private static final int HULL_SAMPLES = 20_000;

  /** Beyond δ = 1/3 some F are singular. Those near it would put poles in the data. */
  private static final double LEAST_VOLUME = 0.05;

  private final Random random;
  private final List<double[]> faces;
  private final double[][] points;

  private SpaceFilling(int count, double delta, Random random) {
    this.random = random;
    List<double[]> cloud = new ArrayList<>();
    while (cloud.size() < Math.max(count, HULL_SAMPLES)) {
      cloud.addAll(latinHypercube(delta));
    }
    faces = hull(cloud, delta);
    points = cloud.subList(0, count).toArray(double[][]::new);
    points[0] = new double[] {3, 3, 1};
  }

  /** The eigenvalues of C, rising, for each of {@code count} points. */
  public static List<double[]> eigenvalues(
      int count, double delta, Random random, Progress progress) {
    SpaceFilling filling = new SpaceFilling(count, delta, random);
    filling.anneal(delta, progress);
    return Stream.of(filling.points).map(SpaceFilling::eigenvalues).toList();
  }

  /** The paper prints the last of these with the wrong sign. */
  private static double[] eigenvalues(double[] x) {
    double radius = 2 * Math.sqrt(Math.max(0, spread(x)));
    double beta = radius == 0 ? 0 : Math.acos(Math.max(-1, Math.min(1, cosine(x))));
    return new double[] {
      x[0] / 3 - radius * Math.cos((Math.PI - beta) / 3),
      x[0] / 3 - radius * Math.cos((Math.PI + beta) / 3),
      x[0] / 3 + radius * Math.cos(beta / 3)
    };
  }

  private static double spread(double[] x) {
    return (x[0] * x[0] - 3 * x[1]) / 9;
  }

  /** Outside ±1, or NaN, where the eigenvalues are not real. */
  private static double cosine(double[] x) {
    double g = x[0] * x[1] / 3 - x[2] - 2 * x[0] * x[0] * x[0] / 27;
    return -g / (2 * spread(x) * Math.sqrt(spread(x)));
  }

  private List<double[]> latinHypercube(double delta) {
    double[][] gradients = new double[HULL_SAMPLES][9];
    List<Integer> strata = new ArrayList<>(IntStream.range(0, HULL_SAMPLES).boxed().toList());
    for (int k = 0; k < 9; k++) {
      Collections.shuffle(strata, random);
      for (int i = 0; i < HULL_SAMPLES; i++) {
        double unit = (strata.get(i) + random.nextDouble()) / HULL_SAMPLES;
        gradients[i][k] = (k % 4 == 0 ? 1 : 0) + delta * (2 * unit - 1);
      }
    }
    List<double[]> invariants = new ArrayList<>();
    for (double[] f : gradients) {
      double j = Tensors.determinant(f);
      if (j > LEAST_VOLUME) {
        invariants.add(
            new double[] {Vectors.squaredNorm(f), Tensors.squaredNormOfCofactor(f), j * j});
      }
    }
    return invariants;
  }

  /** Each face as n and d, with n · x ≤ d inside. */
  private static List<double[]> hull(List<double[]> cloud, double delta) {
    // These combinations are of the orders δ, δ² and δ³. In these coordinates the hull is well
    // conditioned.
    double[] map = {1, 0, 0, 2, -1, 0, 1, -1, 1};
    double[] rest = {3, 3, 1};
    Arrays.setAll(map, k -> map[k] / Math.pow(delta, 1 + Math.floorDiv(k, 3)));
    double[] mapped = new double[3 * cloud.size()];
    for (int k = 0; k < 3 * mapped.length; k++) {
      mapped[k / 3] += map[k % 9] * (cloud.get(k / 9)[k % 3] - rest[k % 3]);
    }
    QuickHull3D hull = new QuickHull3D(mapped);
    Point3d[] vertices = hull.getVertices();
    List<double[]> faces = new ArrayList<>();
    for (int[] face : hull.getFaces()) {
      Point3d corner = vertices[face[0]];
      Point3d first = new Point3d();
      Point3d second = new Point3d();
      Point3d normal = new Point3d();
      first.sub(vertices[face[1]], corner);
      second.sub(vertices[face[2]], corner);
      normal.cross(first, second);
      double[] plane = {0, 0, 0, normal.dot(corner)};
      for (int i = 0; i < 3; i++) {
        plane[i] = normal.x * map[i] + normal.y * map[3 + i] + normal.z * map[6 + i];
        plane[3] += plane[i] * rest[i];
      }
      faces.add(plane);
    }
    return faces;
  }

  private void anneal(double delta, Progress progress) {
    // A small sample needs longer moves, and its sweeps are cheap.
    int sweeps = Math.max(20, Math.min(3000, 600_000 / points.length));
    double last = delta / 4 / Math.cbrt(points.length);
    for (int sweep = 0; sweep < sweeps; sweep++) {
      double reach = delta * Math.pow(last / delta, sweep / (sweeps - 1.0));
      NeighbourGrid grid = new NeighbourGrid(points, delta * Math.sqrt(60 * delta / points.length));
      for (int i = 1; i < points.length; i++) {
        double[] trial = step(points[i], reach);
        if (isReal(trial)) {
          double room = grid.nearest(points[i], i, 0);
          if (grid.nearest(trial, i, room) > room && inHull(trial)) {
            grid.move(i, trial);
          }
        }
      }
      progress.update(sweep + 1L, sweeps);
    }
  }

  private double[] step(double[] from, double reach) {
    double[] to = {random.nextGaussian(), random.nextGaussian(), random.nextGaussian()};
    double length = reach * random.nextDouble() / Math.sqrt(Vectors.squaredNorm(to));
    Arrays.setAll(to, k -> from[k] + length * to[k]);
    return to;
  }

  /** Whether these are the invariants of three real, positive eigenvalues. */
  private static boolean isReal(double[] x) {
    return Math.abs(cosine(x)) <= 1 && x[0] > 0 && x[1] > 0 && x[2] > 0;
  }

  private boolean inHull(double[] x) {
    for (double[] face : faces) {
      if (face[0] * x[0] + face[1] * x[1] + face[2] * x[2] > face[3]) {
        return false;
      }
    }
    return true;
  }
}
