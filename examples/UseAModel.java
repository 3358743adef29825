import dev.tbnn.api.Deformation;
import dev.tbnn.api.Evaluator;
import dev.tbnn.api.Material;
import dev.tbnn.api.Materials;
import dev.tbnn.api.Response;
import dev.tbnn.api.Status;

/** From the project's root: java -cp 'tbnn-cli/target/lib/*' examples/UseAModel.java */
final class UseAModel {
  public static void main(String[] arguments) {
    Material rubber = Materials.load("models/gent/split-pot"); // shared between threads
    Evaluator evaluator = rubber.newEvaluator(); // one for each thread
    Response response = new Response(); // yours, and reused
    Deformation f = Deformation.of(1.1, 0.2, 0, 0, 0.95, 0, 0, 0, 1); // F, row by row
    if (evaluator.evaluate(f, response) != Status.OK) {
      throw new IllegalStateException(response.status().description()); // or cut the step back
    }
    double[] sigma = response.cauchyStress(new double[6]); // 11, 22, 33, 12, 13, 23
    double[] ddsdde = response.jaumannTangent(new double[36]); // exact, as a UMAT returns it
    System.out.println(sigma[0] + " " + ddsdde[0] + " " + response.inDomain());
  }
}
