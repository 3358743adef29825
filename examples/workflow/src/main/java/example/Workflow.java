package example;

import dev.tbnn.api.Batch;
import dev.tbnn.api.Deformation;
import dev.tbnn.api.Status;
import dev.tbnn.api.Umat;
import dev.tbnn.api.path.Load;
import dev.tbnn.api.path.LoadPath;
import dev.tbnn.api.path.PathResult;
import dev.tbnn.data.LabData;
import dev.tbnn.data.LabFile;
import dev.tbnn.data.ReadOptions;
import dev.tbnn.fe.deck.Deck;
import dev.tbnn.model.Model;
import dev.tbnn.model.Variant;
import dev.tbnn.model.export.FortranExport;
import dev.tbnn.model.export.PyTorch;
import dev.tbnn.training.ClassicalFit;
import dev.tbnn.training.Curve;
import dev.tbnn.training.Progress;
import dev.tbnn.training.Trainer;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** From lab files to a solver. The arguments are the folder "examples", and one to write to. */
public final class Workflow {
  private Workflow() {}

  public static void main(String[] arguments) {
    Path examples = Path.of(arguments[0]);
    Path out = Path.of(arguments[1]);

    Path lab = examples.resolve("lab");
    ReadOptions options = ReadOptions.NONE; // or NONE.withLength(25).withArea(12), and so on
    LabData data =
        LabData.of(
            List.of(
                LabFile.read(lab.resolve("tension.csv"), Curve.Mode.UNIAXIAL, options),
                LabFile.read(lab.resolve("equibiaxial.csv"), Curve.Mode.EQUIBIAXIAL, options)));
    data.files().forEach(file -> file.notes().forEach(System.out::println));

    Model trained = data.train(Trainer.of(Variant.SPLIT_POT), Progress.NONE);
    System.out.println("split-pot: " + data.score(trained).rmse());
    for (ClassicalFit fit : ClassicalFit.ofCurves(data.curves(), trained.moduli())) {
      System.out.println(fit.material().name() + ": " + data.score(fit.material()).rmse());
    }

    trained.save(out.resolve("rubber"), true); // true: replace an earlier model
    Model rubber = Model.load(out.resolve("rubber"));

    Umat umat = Umat.of(rubber); // one for each thread
    if (umat.call(Deformation.of(1, 0.5, 0, 0, 1, 0, 0, 0, 1)) == Status.OK) {
      System.out.println("UMAT: " + umat.stress(3) + " " + umat.ddsdde(3, 3));
    }

    Batch batch = new Batch(64);
    for (int point = 0; point < batch.size(); point++) {
      double[] f = {1, 0.01 * point, 0, 0, 1, 0, 0, 0, 1};
      System.arraycopy(f, 0, batch.deformationGradients(), 9 * point, 9);
    }
    int failed = rubber.newEvaluator().evaluate(batch);
    System.out.println("batch: " + failed + " failed, S12 = " + batch.stresses()[6 * 50 + 3]);

    PathResult path = new LoadPath(Load.PLANAR, 1, 2, 10).run(rubber);
    System.out.println("path: " + path.points().get(10).nominalStress());

    Deck deck = Deck.read(examples.resolve("decks/cook.inp"), Map.of("", rubber));
    Optional<String> failure = deck.solve(out.resolve("cook"), 2, line -> {});
    System.out.println("deck: " + failure.orElse("solved"));

    FortranExport.of(rubber, FortranExport.Host.ABAQUS).save(out.resolve("rubber.f"));
    PyTorch.save(rubber, out.resolve("rubber.safetensors"));
  }
}
