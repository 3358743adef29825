package example;

import dev.tbnn.api.Deformation;
import dev.tbnn.api.Evaluator;
import dev.tbnn.api.Material;
import dev.tbnn.api.Response;
import dev.tbnn.api.Status;
import dev.tbnn.model.Model;
import java.nio.file.Path;
import java.util.Locale;

/** Hangs a load on a rubber strip, and finds its two stretches by Newton's method. */
public final class Strip {
  private final Evaluator evaluator;
  private final Response response = new Response();
  private final double[] stress = new double[9];
  private final double[] tangent = new double[81];
  private double length = 1;
  private double width = 1;

  private Strip(Material material) {
    evaluator = material.newEvaluator();
  }

  /** Takes a model directory, or else the model in this jar. */
  public static void main(String[] arguments) {
    Model model =
        arguments.length > 0
            ? Model.load(Path.of(arguments[0]))
            : Model.loadResource(Strip.class, "rubber");
    System.out.println(model.name() + " on the " + model.kernel() + " kernel");
    Strip strip = new Strip(model);
    for (int step = 1; step <= 10; step++) {
      double load = 0.1 * step * model.moduli().shear();
      int iterations = strip.balance(load);
      System.out.printf(
          Locale.ROOT, "load %.4f stretch %.6f iterations %d%n", load, strip.length, iterations);
    }
  }

  /** Solves P11 = load and P22 = 0, with F = diag(length, width, width). */
  private int balance(double load) {
    for (int iteration = 0; iteration < 25; iteration++) {
      Status status = evaluator.evaluate(Deformation.ofStretches(length, width, width), response);
      if (status != Status.OK) {
        throw new IllegalStateException("Take a smaller step: " + status.description());
      }
      response.firstPiolaStress(stress);
      response.firstPiolaTangent(tangent);
      double axial = stress[0] - load;
      double lateral = stress[4];
      if (Math.hypot(axial, lateral) < 1e-9 * load) {
        return iteration;
      }
      double a = tangent[0];
      double b = tangent[4] + tangent[8];
      double c = tangent[36];
      double d = tangent[40] + tangent[44];
      length -= (d * axial - b * lateral) / (a * d - b * c);
      width -= (a * lateral - c * axial) / (a * d - b * c);
    }
    throw new IllegalStateException("Newton's method does not converge");
  }
}
