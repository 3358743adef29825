package dev.tbnn.cli;

import dev.tbnn.api.BadInputException;
import dev.tbnn.api.Material;
import dev.tbnn.cli.read.StressUnit;
import dev.tbnn.cli.read.TensorData;
import dev.tbnn.cli.write.Tables;
import dev.tbnn.model.internal.store.JsonText;
import dev.tbnn.training.DataPoint;
import dev.tbnn.training.Score;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "score",
    description =
        "Measure a material's relative error on data: in S, and in the deviatoric stress.",
    footer = {"", "Example: tbnn score models/gent/rivlin-pot --data gent.csv --json"})
final class ScoreCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Mixin private MaterialArgument material;
  @Mixin private DataOptions dataOptions;

  @Option(names = "--json", description = "Write JSON instead of CSV.")
  private boolean json;

  ScoreCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    Material scored = material.load();
    TensorData data = dataOptions.read(terminal);
    List<DataPoint> points =
        scored.stressUnit().flatMap(StressUnit::parse).map(data::pointsIn).orElse(data.points());
    Score score;
    try {
      score = Score.of(scored, points);
    } catch (BadInputException e) {
      throw new BadInputException(data.file() + ": " + e.getMessage(), e);
    }
    Tables.summary(
        JsonText.object(
            "rmse",
            score.rmse(),
            "deviatoric_rmse",
            score.deviatoricRmse(),
            "points",
            points.size()),
        json,
        terminal::print);
    return Main.DONE;
  }
}
