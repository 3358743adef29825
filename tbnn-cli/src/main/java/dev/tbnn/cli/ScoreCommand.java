package dev.tbnn.cli;

import dev.tbnn.api.BadInputException;
import dev.tbnn.api.Material;
import dev.tbnn.cli.write.Tables;
import dev.tbnn.data.Data;
import dev.tbnn.model.json.JsonText;
import dev.tbnn.training.Score;
import java.util.Map;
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
    Material scored = material.load(terminal);
    Data data = dataOptions.read(terminal, scored.symmetry()).inUnitOf(scored);
    Score score;
    try (ProgressMeter progress = terminal.progress("Scoring")) {
      score = data.score(scored, progress);
    } catch (BadInputException e) {
      throw new BadInputException(data.source() + ": " + e.getMessage(), e);
    }
    Map<String, Object> values =
        JsonText.object(
            "rmse", score.rmse(), "deviatoric_rmse", score.deviatoricRmse(), "points", data.size());
    if (!Double.isNaN(score.lateralError())) {
      values.put("lateral_error", score.lateralError());
    }
    Tables.summary(values, json, terminal::print);
    return ExitStatus.DONE;
  }
}
