package dev.tbnn.data;

import dev.tbnn.api.io.Numbers;
import dev.tbnn.training.Curve;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/**
 * The column of a lab file that holds the deformation of the free faces. One that could mean
 * something else is not used, and a note says why.
 *
 * @param heading its heading
 * @param measure what it holds
 */
record LateralColumn(Heading heading, Measure measure) {
  private static final Pattern LATERAL = Pattern.compile("(?i)lateral(e\\b)?");

  /** In a planar or an equibiaxial test, these may mean the second axis in the plane. */
  private static final Pattern TRANSVERSE = Pattern.compile("(?i)transvers(ale?|e)|quer");

  /** No material's volume falls this fast in tension. */
  private static final double LARGEST_POISSON = 0.6;

  /** Scatter may take a ratio of 0 down to this. */
  private static final double LEAST_POISSON = -0.02;

  static Optional<LateralColumn> find(
      List<Heading> headings, Curve.Mode mode, Consumer<String> notes) {
    if (!mode.isStretch() || mode == Curve.Mode.BIAXIAL) {
      return Optional.empty();
    }
    List<LateralColumn> found =
        headings.stream()
            .flatMap(heading -> of(heading).stream())
            .sorted(Comparator.comparing(LateralColumn::measure))
            .toList();
    if (found.isEmpty()) {
      return Optional.empty();
    }
    LateralColumn best = found.get(0);
    String unit = best.heading.unit();
    if (found.size() > 1 && found.get(1).measure == best.measure) {
      notes.accept(
          best.unused(found.get(1).heading.label() + " could serve as well. Keep one of them"));
    } else if (best.measure.isLength() || !(Heading.isPure(unit) || best.measure.isPercent())) {
      notes.accept(best.unused("it is no stretch or strain"));
    } else if (mode != Curve.Mode.UNIAXIAL && !best.saysLateral()) {
      notes.accept(best.unused("it may lie in the plane. If it is the thickness, call it lateral"));
    } else {
      return Optional.of(best);
    }
    return Optional.empty();
  }

  private static Optional<LateralColumn> of(Heading heading) {
    String rest =
        TRANSVERSE.matcher(LATERAL.matcher(heading.text()).replaceAll(" ")).replaceAll(" ");
    return Heading.of(rest, heading.unit(), heading.index())
        .measure()
        .filter(measure -> measure.isDeformation() && !rest.equals(heading.text()))
        .map(measure -> new LateralColumn(heading, measure));
  }

  /** The stretches for the numbers as written, at the given loads; empty if they are in doubt. */
  Optional<double[]> stretches(
      double[] written, double[] loads, Curve.Mode mode, Consumer<String> notes) {
    double factor = measure.isPercent() ? 0.01 : 1;
    double[] stretches =
        Arrays.stream(written)
            .map(
                x ->
                    measure == Measure.STRETCH
                        ? x
                        : measure.isTrue() ? Math.exp(factor * x) : 1 + factor * x)
            .toArray();
    Optional<String> doubt = doubt(stretches, loads, mode);
    doubt.map(this::unused).ifPresent(notes);
    return Optional.of(stretches).filter(all -> doubt.isEmpty());
  }

  private Optional<String> doubt(double[] stretches, double[] loads, Curve.Mode mode) {
    if (Arrays.stream(stretches).anyMatch(stretch -> stretch < 0.02 || stretch > 50)) {
      return Optional.of(
          "it gives a stretch outside 0.02 to 50. Name its measure and unit in the heading");
    }
    Curve curve =
        new Curve(
            mode,
            Signals.evenlySpaced(loads.length, 1000)
                .mapToObj(row -> new Curve.Point(loads[row], 0).withLateralStretch(stretches[row]))
                .toList());
    double poisson = Curve.measuredPoisson(List.of(curve)).orElse(Double.NaN);
    if (Double.isNaN(poisson) || (poisson == 0 && !saysLateral())) {
      return Optional.of("it holds no reading");
    } else if (poisson > LARGEST_POISSON) {
      return Optional.of(
          "it gives a Poisson's ratio of "
              + Numbers.brief(poisson, 2)
              + ". Name its measure and unit in the heading");
    } else if (poisson < LEAST_POISSON && measure != Measure.STRETCH) {
      return Optional.of(
          "it has the sign of the axial strain. If it counts contraction as positive, change its"
              + " sign. If the material is auxetic, give a lateral_stretch");
    }
    return Optional.empty();
  }

  private boolean saysLateral() {
    return LATERAL.matcher(heading.text()).find();
  }

  private String unused(String cause) {
    return "warning: " + heading.label() + " is not used as the lateral stretch, since " + cause;
  }
}
