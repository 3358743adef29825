package dev.tbnn.cli;

import dev.tbnn.api.BadInputException;
import dev.tbnn.api.internal.Numbers;
import dev.tbnn.cli.read.TensorData;
import dev.tbnn.model.Model;
import dev.tbnn.training.Trainer;
import java.util.List;
import java.util.Locale;

/** Training as the commands show it: a progress bar, then a summary. */
final class Training {
  /** A validation error above this makes a model unfit for a simulation. */
  private static final double POOR = 0.1;

  private Training() {}

  static Model run(Trainer settings, TensorData data, Terminal terminal) {
    Trainer trainer =
        data.unit().map(unit -> settings.withStressUnit(unit.symbol())).orElse(settings);
    Model model;
    try (ProgressMeter progress = terminal.progress("Training")) {
      model = trainer.withNote("data_sha256", data.sha256()).train(data.points(), progress);
    } catch (BadInputException e) {
      throw new BadInputException(data.file() + ": " + e.getMessage(), e);
    }
    terminal.note(
        "Trained " + model.name() + " in " + model.training().get("iterations") + " iterations.");
    for (String part : List.of("training", "validation")) {
      terminal.note(
          String.format(
              Locale.ROOT,
              "  %-10s rmse %-9s deviatoric_rmse %s",
              part,
              Numbers.brief(model.scores().getOrDefault(part + "_rmse", Double.NaN), 3),
              Numbers.brief(
                  model.scores().getOrDefault(part + "_deviatoric_rmse", Double.NaN), 3)));
    }
    terminal.note("  " + CheckCommand.describeModuli(model));
    if (model.scores().values().stream().anyMatch(error -> error > POOR)) {
      terminal.note(
          "Warning: an error is above 10 %. Try another variant, or more or cleaner data.");
    }
    if (!(model.moduli().shear() > 0 && model.moduli().bulk() > 0)) {
      terminal.note("Warning: a modulus is not positive, so this model is unstable at rest.");
    }
    return model;
  }
}
