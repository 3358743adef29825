package dev.tbnn.cli;

import dev.tbnn.api.BadInputException;
import dev.tbnn.api.Material;
import dev.tbnn.api.Materials;
import dev.tbnn.api.Status;
import dev.tbnn.data.ReadOptions;
import dev.tbnn.data.TensorData;
import dev.tbnn.data.TensorFile;
import dev.tbnn.training.DataPoint;
import dev.tbnn.training.study.Case;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say what a study runs on. */
final class StudyData {
  private static final List<String> LAWS = List.of("mooney-rivlin", "carroll", "gent");
  private static final int FEWEST_POINTS = 10;

  @Option(
      names = "--data",
      paramLabel = "FILE",
      description = "Compare on your tensor data, by 5-fold cross-validation.")
  private @Nullable Path file;

  @Option(
      names = "--laws",
      paramLabel = "LAW",
      split = ",",
      description = "Some of mooney-rivlin, carroll and gent (default: all).")
  private List<String> laws = LAWS;

  @Option(
      names = "--noise",
      paramLabel = "X",
      split = ",",
      description = "The levels of noise (default: 0,0.02).")
  private List<Double> noises = List.of(0.0, 0.02);

  @Option(names = "--test-points", paramLabel = "N", description = "How many (default: 10000).")
  private int testPoints = 10_000;

  @Option(
      names = "--sets",
      paramLabel = "DIR",
      description =
          "Sample nothing, and read LAW-train.csv, LAW-train-noisy.csv and test-points.csv here.")
  private @Nullable Path sets;

  List<Case> cases(Terminal terminal) {
    if (file != null) {
      TensorData data = TensorData.read(file);
      terminal.note(data.description());
      data.anisotropyWarning().ifPresent(terminal::note);
      if (data.points().size() < FEWEST_POINTS) {
        throw new BadInputException(
            file + ": cross-validation needs at least " + FEWEST_POINTS + " points.");
      }
      return List.of(Case.ofData(data.points()));
    }
    if (!LAWS.containsAll(laws) || testPoints < FEWEST_POINTS) {
      throw new BadInputException(
          "--laws takes some of "
              + String.join(", ", LAWS)
              + ", and --test-points at least "
              + FEWEST_POINTS
              + ". For another material, pass its samples with --data.");
    }
    List<double[]> states = testStates();
    return laws.stream()
        .distinct()
        .map(Materials::load)
        .flatMap(
            law ->
                noises.stream()
                    .distinct()
                    .map(
                        noise ->
                            sets == null
                                ? Case.ofLaw(law, noise, states)
                                : Case.ofLaw(law, noise, training(sets, law, noise), states)))
        .toList();
  }

  private static List<DataPoint> training(Path sets, Material law, double noise) {
    return TensorData.read(
            sets.resolve(law.name() + (noise > 0 ? "-train-noisy.csv" : "-train.csv")))
        .points();
  }

  private List<double[]> testStates() {
    if (sets == null) {
      return Case.testStates(testPoints);
    }
    List<double[]> states = new ArrayList<>();
    try (TensorFile in =
        TensorFile.open(sets.resolve("test-points.csv"), ReadOptions.NONE, false)) {
      while (states.size() < testPoints && in.next()) {
        if (in.deformation().status() != Status.OK) {
          throw new BadInputException(
              in.place() + ": " + in.describe(in.deformation().status()) + ".");
        }
        states.add(in.deformation().rightCauchyGreen(new double[6]));
      }
    }
    return states;
  }
}
