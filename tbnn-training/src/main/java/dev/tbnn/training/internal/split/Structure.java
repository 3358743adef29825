package dev.tbnn.training.internal.split;

import static dev.tbnn.training.internal.split.Term.join;

import dev.tbnn.model.definition.Feature;
import dev.tbnn.model.definition.ShallowNetwork;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/**
 * A set of terms that tensor data may be fitted with.
 *
 * @param terms the terms. One whose weight may be negative is there with both signs.
 * @param stable whether every fit is Drucker-stable, at least at constant volume
 */
record Structure(List<Term> terms, boolean stable) {
  /** Neurons of both signs cancel on the data but diverge outside them, unless they bend gently. */
  private static final Dictionary.Layer GENTLE = new Dictionary.Layer(3, 1.5, 0.3, 0.3);

  /** They hold the shape of Mooney-Rivlin's law, and nearly all of Carroll's. */
  private static final List<Term> LOW_ORDERS =
      linear(
          Feature.shapeMean(1),
          Feature.shapeMean(-1),
          Feature.shapeMean(2),
          Feature.shapeMean(-2),
          Feature.shapePower(2),
          Feature.shapePower(-2));

  /** Ogden's terms. */
  private static final List<Term> SHAPE_POWERS = powers(Feature::shapePower, 2);

  /**
   * (ln J)² keeps the energy from staying bounded as J goes to 0, so its weight is never negative.
   */
  private static final List<Term> BARRIER = linear(Feature.logVolumeSquared());

  private static final List<Term> VOLUME = linear(Feature.volume());
  private static final List<Term> VOLUME_POWERS =
      join(List.of(BARRIER, powers(Feature::volumePower, 4)));

  /** (J − 1)², the usual volumetric energy, and − J. They are not convex in ln J. */
  private static final List<Term> NOT_CONVEX =
      List.of(
          new Term(
              ShallowNetwork.of(Feature.volumePower(6))
                  .plus(-2, ShallowNetwork.of(Feature.volume())),
              1),
          VOLUME.get(0).negated());

  /** I₁ and I₂. */
  private static final List<Term> INVARIANTS = linear(Feature.stretchPower(2), Feature.areaPower());

  /** The terms of the Ogden-Hill foam, and I₂. */
  private static final List<Term> STRETCH_POWERS =
      join(List.of(powers(Feature::stretchPower, 2), linear(Feature.areaPower())));

  /** For data at constant volume, from the smallest and most stable to the freest. */
  static List<Structure> isochoric(Dictionary data) {
    return List.of(
        stable(List.of(LOW_ORDERS)),
        stable(List.of(LOW_ORDERS, SHAPE_POWERS)),
        stable(List.of(shape(data))),
        new Structure(bothSigns(List.of(LOW_ORDERS)), false),
        new Structure(bothSigns(List.of(LOW_ORDERS, gentleShape(data))), false));
  }

  /**
   * The same for data that change the volume. Each separable structure comes before its coupled
   * one.
   */
  static List<Structure> compressible(Dictionary data) {
    List<Term> separable = join(List.of(shape(data), VOLUME_POWERS, data.volume()));
    List<Term> coupled = join(List.of(separable, STRETCH_POWERS, data.coupled()));
    List<Term> shapeNeurons = gentleShape(data);
    List<Term> volumeNeurons = data.neurons(Feature.volume(), GENTLE);
    List<Term> coupledNeurons =
        join(
            List.of(
                data.neurons(Feature.stretchMean(2), GENTLE),
                data.neurons(Feature.areaPower(), GENTLE)));
    return List.of(
        stable(List.of(LOW_ORDERS, BARRIER, VOLUME)),
        stable(List.of(LOW_ORDERS, BARRIER, VOLUME, NOT_CONVEX)),
        stable(List.of(LOW_ORDERS, SHAPE_POWERS, VOLUME_POWERS)),
        stable(List.of(LOW_ORDERS, SHAPE_POWERS, VOLUME_POWERS, NOT_CONVEX)),
        stable(List.of(LOW_ORDERS, SHAPE_POWERS, VOLUME_POWERS, STRETCH_POWERS)),
        stable(List.of(separable)),
        stable(List.of(separable, NOT_CONVEX)),
        stable(List.of(coupled)),
        stable(List.of(coupled, NOT_CONVEX)),
        free(List.of(LOW_ORDERS, shapeNeurons, volumeNeurons)),
        free(List.of(LOW_ORDERS, INVARIANTS)),
        free(List.of(INVARIANTS, coupledNeurons)),
        free(List.of(LOW_ORDERS, INVARIANTS, shapeNeurons, volumeNeurons, coupledNeurons)));
  }

  private static List<Term> shape(Dictionary data) {
    return join(List.of(data.shape(), SHAPE_POWERS, data.neurons(Feature.shapePower(2), GENTLE)));
  }

  private static List<Term> gentleShape(Dictionary data) {
    return join(
        List.of(
            data.neurons(Feature.shapeMean(2), GENTLE),
            data.neurons(Feature.shapeMean(-2), GENTLE)));
  }

  private static Structure stable(List<List<Term>> parts) {
    return new Structure(join(parts), true);
  }

  private static Structure free(List<List<Term>> parts) {
    return new Structure(
        join(List.of(BARRIER, bothSigns(List.of(NOT_CONVEX, join(parts))))), false);
  }

  private static List<Term> bothSigns(List<List<Term>> parts) {
    return join(parts).stream().flatMap(term -> Stream.of(term, term.negated())).toList();
  }

  /** Beyond the order {@code low}, the prior falls as 1 / k. */
  private static List<Term> powers(IntFunction<Feature> power, double low) {
    return Feature.powers().stream()
        .map(k -> Dictionary.linear(power.apply(k), Math.min(1, low / Math.abs(k))))
        .toList();
  }

  private static List<Term> linear(Feature... features) {
    return Stream.of(features).map(feature -> Dictionary.linear(feature, 1)).toList();
  }
}
