package dev.tbnn.cli;

import dev.tbnn.api.BadInputException;
import dev.tbnn.api.Moduli;
import dev.tbnn.api.Symmetry;
import dev.tbnn.api.io.Numbers;
import dev.tbnn.data.Data;
import dev.tbnn.data.LabData;
import dev.tbnn.model.Model;
import dev.tbnn.model.Variant;
import dev.tbnn.training.Curve;
import dev.tbnn.training.Progress;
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
    int neurons = layers.subList(1, layers.size() - 1).stream().mapToInt(size -> size).sum();
    terminal.note(
        "Trained "
            + model.variant().id()
            + " with "
            + neurons
            + (neurons == 1 ? " neuron." : " neurons."));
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
   * @param trainer what made it
   */
  static List<String> warnings(Model model, Data data, Trainer trainer) {
    List<String> warnings = new ArrayList<>();
    double ratio = model.moduli().bulk() / model.moduli().shear();
    boolean isotropic = model.symmetry() == Symmetry.ISOTROPIC;
    if (!trainer.setsCompressibility()
        && isotropic
        && Math.abs(ratio - Moduli.DEFAULT_BULK_OVER_SHEAR) < 1e-3) {
      warnings.add(
          "The data hold no change of volume, so K = 5,000 mu is assumed: nearly incompressible."
              + " Set it with --bulk-modulus or --poisson, or add --volumetric. A foam needs"
              + " --poisson, --volumetric or a lateral_stretch column.");
    }
    if (model.training().get("assumed") instanceof String assumed) {
      warnings.add(assumed + " Set it with --bulk-modulus or --poisson.");
    }
    if (model.training().get("undetermined") instanceof String gaps) {
      warnings.add("Warning: " + Character.toLowerCase(gaps.charAt(0)) + gaps.substring(1));
    }
    if (data instanceof LabData lab
        && model.variant() == Variant.SPLIT_POT
        && trainer.symmetry() == Symmetry.ISOTROPIC) {
      anisotropy(model, lab, trainer).ifPresent(warnings::add);
    }
    if (data instanceof LabData lab && isotropic && !lab.unmeasured().isEmpty()) {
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

  /** Tries directions, if the isotropic fit is not close and the tests compare some. */
  private static Optional<String> anisotropy(Model model, LabData lab, Trainer trainer) {
    double error = model.scores().getOrDefault("training_rmse", 0.0);
    if (error < POOR / 2
        || model.moduli().poisson() < Moduli.FOAM_BELOW
        || !Curve.compareDirections(lab.curves())) {
      return Optional.empty();
    }
    return Optional.of(lab.train(trainer.withSymmetry(Symmetry.ORTHOTROPIC), Progress.NONE))
        .filter(other -> other.symmetry() != Symmetry.ISOTROPIC)
        .map(
            other ->
                "Warning: the data are not isotropic. With --symmetry orthotropic the rmse falls"
                    + " from "
                    + Numbers.brief(error, 3)
                    + " to "
                    + score(other, "training_rmse")
                    + ".");
  }

  private static String score(Model model, String name) {
    return Optional.ofNullable(model.scores().get(name))
        .map(value -> Numbers.brief(value, 3))
        .orElse("none");
  }
}
