package dev.tbnn.data;

import dev.tbnn.api.io.Numbers;
import dev.tbnn.training.Curve;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** One curve's gauge length and section: from the options, or else from the header. */
final class SpecimenSize {
  private final LabTable.Entry entry;
  private final Curve.Mode mode;
  private final ReadOptions options;
  private final int replicate;
  private final int replicates;
  private final Consumer<String> notes;

  SpecimenSize(
      List<LabTable.Entry> entries,
      int replicate,
      Curve.Mode mode,
      ReadOptions options,
      Consumer<String> notes) {
    entry = entries.get(replicate);
    replicates = entries.size();
    this.replicate = replicate;
    this.mode = mode;
    this.options = options;
    this.notes = notes;
  }

  /** In mm. */
  Optional<Double> length(int axis, boolean compressed) {
    return choose(
        "`withLength`", options.lengths, entry.sizes().length(axis, compressed), axis, " mm");
  }

  /** In mm². */
  Optional<Double> area(int axis, boolean compressed) {
    return choose(
        "`withArea`",
        options.areas,
        entry.sizes().area(axis, mode.isStretch() && !compressed),
        axis,
        " mm²");
  }

  private Optional<Double> choose(
      String argument, List<Double> given, Optional<Double> stated, int axis, String unit) {
    int axes = entry.curve().axes();
    if (given.isEmpty()) {
      return stated;
    } else if (given.size() != 1 && given.size() != axes && given.size() != axes * replicates) {
      throw entry
          .curve()
          .headerError(
              argument
                  + " has "
                  + given.size()
                  + " values, but the file has "
                  + (replicates == 1 ? "one curve" : replicates + " curves")
                  + (axes == 1 ? "" : " with two axes")
                  + ". Give one value, or one for each");
    }
    double value = given.get((axes * replicate + axis) % given.size());
    stated
        .filter(size -> Math.abs(size - value) > 1e-3 * value)
        .ifPresent(
            size ->
                notes.accept(
                    "the header gives "
                        + Numbers.brief(size)
                        + unit
                        + ", but "
                        + argument
                        + " overrules that with "
                        + Numbers.brief(value)
                        + unit));
    return Optional.of(value);
  }
}
