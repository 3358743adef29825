package dev.tbnn.api.path;

import dev.tbnn.api.Deformation;
import dev.tbnn.api.Evaluator;
import dev.tbnn.api.Material;
import dev.tbnn.api.Response;
import dev.tbnn.api.Status;
import dev.tbnn.api.internal.FreeFaces;

/** A single material point under a load. It halves a step that fails. */
final class MaterialPoint implements Specimen {
  private static final int MAX_HALVINGS = 12;

  private final Load load;
  private final Evaluator evaluator;
  private final FreeFaces freeFaces;
  private final double contraction;
  private final Response response = new Response();
  private Deformation state = new Deformation();
  private double reached;
  private int iterations;

  private final double ratio;

  MaterialPoint(Material material, Load load, double ratio) {
    this.ratio = ratio;
    this.load = load;
    evaluator = material.newEvaluator();
    freeFaces = new FreeFaces(evaluator);
    contraction = FreeFaces.contraction(material, load.freeAxes());
    reached = load.rest();
  }

  @Override
  public PathPoint advanceTo(double target) throws NoEquilibriumException {
    iterations = 0;
    moveTo(target, 0);
    return new PathPoint(
        target,
        state,
        response.secondPiolaStress(new double[6]),
        response.cauchyStress(new double[6]),
        load.nominalStress(response),
        iterations,
        response.inDomain(),
        load.freeAxes() == 0 || freeFaces.stable());
  }

  private void moveTo(double target, int halvings) throws NoEquilibriumException {
    Deformation trial = load.deformation(target, ratio);
    Status status = load.freeAxes() == 0 ? evaluator.evaluate(trial, response) : relax(trial);
    if (status == Status.OK) {
      state = trial;
      reached = target;
    } else if (halvings < MAX_HALVINGS) {
      moveTo((reached + target) / 2, halvings + 1);
      moveTo(target, halvings + 1);
    } else {
      throw new NoEquilibriumException(reached, status.description());
    }
  }

  /** Starts from the last lateral stretch, contracted as Poisson's ratio at rest predicts. */
  private Status relax(Deformation trial) {
    double growth = trial.determinant() / load.deformation(reached, ratio).determinant();

    FreeFaces.startingFrom(state, trial, load.freeAxes());
    for (int axis = 3 - load.freeAxes(); axis < 3; axis++) {
      trial.set(axis, axis, state.get(axis, axis) * Math.pow(growth, contraction));
    }
    Status status = freeFaces.solve(trial, load.freeAxes(), response);
    iterations += freeFaces.iterations();
    return status;
  }
}
