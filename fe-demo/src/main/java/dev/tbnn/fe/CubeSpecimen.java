package dev.tbnn.fe;

import dev.tbnn.api.Deformation;
import dev.tbnn.api.Material;
import dev.tbnn.api.Response;
import dev.tbnn.api.Symmetry;
import dev.tbnn.api.math.Vectors;
import dev.tbnn.api.path.Load;
import dev.tbnn.api.path.LoadPath;
import dev.tbnn.api.path.NoEquilibriumException;
import dev.tbnn.api.path.PathPoint;
import dev.tbnn.api.path.Specimen;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;

/**
 * A distorted cube of 3 × 3 × 3 bricks under a homogeneous load: a patch test at finite strain. It
 * reports volume averages, and fails if the deformation stops being uniform.
 */
public final class CubeSpecimen implements Specimen {
  private static final double UNIFORM = 1e-8;

  private final Load load;
  private final Solver solver;
  private final Mesh mesh = Mesh.distortedCube(3, 1);

  /** An anisotropic cube has no planes of symmetry, so its whole boundary follows this point. */
  private final Optional<Specimen> guide;

  private double[] guided = new Deformation().toArray();
  private double reached;

  /** The cube at rest. */
  public CubeSpecimen(Material material, Load load) {
    this(material, LoadPath.of(load));
  }

  /** The cube at rest, under a path's load. */
  public CubeSpecimen(Material material, LoadPath path) {
    load = path.load();
    guide =
        material.symmetry() == Symmetry.ISOTROPIC
            ? Optional.empty()
            : Optional.of(path.point(material));
    solver =
        new Solver(
            mesh,
            material,
            new Grips(mesh, load.freeAxes(), value -> load.deformation(value, path.ratio())),
            load.rest());
    reached = load.rest();
  }

  @Override
  public PathPoint advanceTo(double target) throws NoEquilibriumException {
    if (guide.isPresent() && target != reached) {
      double from = reached;
      double[] start = guided;
      guided = guide.get().advanceTo(target).deformation().toArray();
      double[] change = Vectors.plus(guided, -1, start);
      solver.change(
          new Grips(
              mesh,
              0,
              value ->
                  Deformation.of(Vectors.plus(start, (value - from) / (target - from), change))),
          from);
    }
    int iterations = solver.advanceTo(target).stream().mapToInt(Increment::iterations).sum();
    Average average = new Average();
    solver.forEachPoint((element, volume, f, response) -> average.add(volume, f, response));
    if (average.states.stream()
        .anyMatch(f -> Vectors.maxDifference(f, average.gradient) > UNIFORM)) {
      throw new NoEquilibriumException(
          reached, "the material loses stability, and the deformation is no longer uniform");
    }
    reached = target;
    return new PathPoint(
        target,
        Deformation.of(average.gradient),
        average.stress,
        average.cauchyStress,
        average.nominalStress,
        iterations,
        average.inDomain,
        solver.isStable());
  }

  /** Integrals over the cube, whose volume is 1. */
  private final class Average {
    private final List<double[]> states = new ArrayList<>();
    private double[] gradient = new double[9];
    private double[] stress = new double[6];
    private double[] cauchyStress = new double[6];
    private double nominalStress;
    private boolean inDomain = true;

    void add(double volume, Deformation f, Response response) {
      states.add(f.toArray());
      gradient = Vectors.plus(gradient, volume, f.toArray());
      stress = Vectors.plus(stress, volume, response.secondPiolaStress(new double[6]));
      cauchyStress = Vectors.plus(cauchyStress, volume, response.cauchyStress(new double[6]));
      nominalStress += volume * load.nominalStress(response);
      inDomain &= response.inDomain();
    }
  }

  /**
   * With no free face, the whole boundary follows F. Otherwise the faces at 0 are planes of
   * symmetry, and the loaded faces at 1 are moved along their normals.
   */
  private record Grips(Mesh mesh, int freeAxes, DoubleFunction<Deformation> state)
      implements Loading {
    @Override
    public boolean holds(int node, int axis) {
      double[] x = mesh.nodes()[node];
      if (freeAxes == 0) {
        return Arrays.stream(x).anyMatch(coordinate -> coordinate == 0 || coordinate == 1);
      }
      return x[axis] == 0 || (x[axis] == 1 && axis < 3 - freeAxes);
    }

    @Override
    public double displacement(int node, int axis, double value) {
      double[] x = mesh.nodes()[node];
      Deformation f = state.apply(value);
      return f.get(axis, 0) * x[0] + f.get(axis, 1) * x[1] + f.get(axis, 2) * x[2] - x[axis];
    }
  }
}
