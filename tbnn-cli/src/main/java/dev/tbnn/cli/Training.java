package dev.tbnn.cli;

import dev.tbnn.api.BadInputException;
import dev.tbnn.api.Moduli;
import dev.tbnn.api.io.Numbers;
import dev.tbnn.data.Data;
import dev.tbnn.data.LabData;
import dev.tbnn.model.Model;
import dev.tbnn.training.Curve;
import dev.tbnn.training.Trainer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** Training as the commands show it: a progress bar, then the errors and the warnings. */
final class Training {
  /** An error above this makes a model unfit for a simulation. */
  private static final double POOR = 0.1;

  private Training() {}

  static Model run(Trainer trainer, Data data, Terminal terminal) {
    Model model;
    try (ProgressMeter progress = terminal.progress("Training")) {
      model = data.train(trainer, progress);
    } catch (BadInputException e) {
      throw new BadInputException(data.source() + ": " + e.getMessage(), e);
    }
    List<Integer> layers = model.layers();
    terminal.note(
        "Trained "
            + model.variant().id()
            + " with "
            + layers.subList(1, layers.size() - 1).stream().mapToInt(size -> size).sum()
            + " neurons.");
    for (String part : List.of("training", "validation")) {
      if (model.scores().containsKey(part + "_deviatoric_rmse")
          || model.scores().containsKey(part + "_rmse")) {
        terminal.note(
            String.format(
                Locale.ROOT,
                "  %-10s rmse %-9s deviatoric_rmse %s",
                part,
                score(model, part + "_rmse"),
                score(model, part + "_deviatoric_rmse")));
      }
    }
    return model;
  }

  /**
   * What a user must know before relying on a new model.
   *
   * @param bulkGiven whether an option has set the bulk modulus
   */
  static List<String> warnings(Model model, Data data, boolean bulkGiven) {
    List<String> warnings = new ArrayList<>();
    boolean assumed =
        !bulkGiven
            && Math.abs(
                    model.moduli().bulk() / model.moduli().shear() - Moduli.DEFAULT_BULK_OVER_SHEAR)
                < 1e-3;
    if (assumed) {
      warnings.add(
          "The data hold no change of volume, so K = 5,000 mu is assumed: nearly incompressible."
              + " Set it with --bulk-modulus or --poisson, or add --volumetric. A foam needs"
              + " --poisson, --volumetric or a lateral_stretch column.");
    }
    if (data instanceof LabData lab && !lab.unmeasured().isEmpty()) {
      warnings.add(
          "Warning: the "
              + lab.unmeasured().stream().map(Curve.Mode::id).collect(Collectors.joining(" and "))
              + (lab.unmeasured().size() > 1 ? " tests were" : " test was")
              + " not measured"
              + (lab.has(Curve.Mode.BIAXIAL)
                  ? ", unless the biaxial data hold such states."
                  : ". There the model is a prediction."));
    }
    if (model.training().get("paths") instanceof String paths) {
      warnings.add(
          "Warning: the data lie along "
              + (paths.equals("1") ? "one path" : paths + " paths")
              + " only, and other states were not measured. There the model is a prediction, which"
              + " the validation score does not test.");
    }
    if (model.scores().values().stream().anyMatch(error -> error > POOR)) {
      warnings.add(
          "Warning: an error is above 10 %. "
              + (data instanceof LabData
                  ? "See the report for where, and check that the curves are clean, of one"
                      + " material and in one unit."
                  : "Try another variant, or more or cleaner data."));
    }
    if (!(model.moduli().shear() > 0 && model.moduli().bulk() > 0)) {
      warnings.add("Warning: a modulus is not positive, so this model is unstable at rest.");
    }
    return warnings;
  }

  private static String score(Model model, String name) {
    return Optional.ofNullable(model.scores().get(name))
        .map(value -> Numbers.brief(value, 3))
        .orElse("none");
  }
}
