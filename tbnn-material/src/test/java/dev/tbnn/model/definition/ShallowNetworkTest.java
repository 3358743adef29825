package dev.tbnn.model.definition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tbnn.api.Deformation;
import dev.tbnn.api.Material;
import dev.tbnn.api.Result;
import dev.tbnn.api.autodiff.Jet;
import dev.tbnn.api.check.RandomStates;
import dev.tbnn.api.law.Laws;
import dev.tbnn.api.math.Vectors;
import dev.tbnn.model.Guarantee;
import dev.tbnn.model.internal.RandomModels;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ShallowNetworkTest {
  private static Material material(ShallowNetwork network) {
    return new LearnedMaterial(ShallowDefinition.of(network, Region.UNKNOWN), Provenance.NONE);
  }

  /** What a name stands for, written in the principal stretches. */
  private static Jet byStretches(String name, Jet... stretches) {
    Jet j = stretches[0].times(stretches[1]).times(stretches[2]);
    String[] words = name.split("[_/]");
    if (words[0].equals("log")) {
      return name.equals("log_volume") ? j.log() : j.log().squared();
    }
    double k = Double.parseDouble(words[2]) / (words.length > 3 ? 3 : 1);
    UnaryOperator<Jet> base =
        switch (words[0]) {
          case "shape" -> stretch -> stretch.times(j.pow(-1.0 / 3));
          case "area" -> j::dividedBy;
          case "volume" -> stretch -> j;
          default -> stretch -> stretch;
        };
    Jet mean =
        Stream.of(stretches)
            .map(base)
            .map(x -> x.pow(k))
            .reduce(Jet::plus)
            .orElseThrow()
            .dividedBy(3);
    return (words[1].equals("mean") ? mean.pow(1 / Math.abs(k)) : mean).minus(1);
  }

  private static Jet byStretches(ShallowNetwork network, Jet... stretches) {
    Jet energy = sum(network.linear(), stretches);
    for (Neuron neuron : network.neurons()) {
      Jet z = sum(neuron.weights(), stretches).plus(neuron.bias());
      Jet ramp = z.squared().plus(2).sqrt().plus(z).dividedBy(2);
      energy =
          energy.plusScaled(
              neuron.output(),
              neuron.activation() == Activation.RAMP
                  ? z.times(ramp).plus(ramp.log()).dividedBy(2)
                  : z.exp().plus(1).log());
    }
    return energy;
  }

  private static Jet sum(Map<Feature, Double> weights, Jet... stretches) {
    return weights.entrySet().stream()
        .map(term -> byStretches(term.getKey().name(), stretches).times(term.getValue()))
        .reduce(Jet::plus)
        .orElseThrow();
  }

  /** The second route goes through eigenvectors and automatic differentiation. */
  private static void assertAgreesWithItsFormula(ShallowNetwork network, Random random) {
    Result rest =
        Laws.of("bare", (a, b, c) -> byStretches(network, a, b, c)).evaluate(new Deformation());
    Material formula =
        Laws.of(
            "formula",
            (a, b, c) ->
                byStretches(network, a, b, c)
                    .minus(rest.energy())
                    .plusScaled(-rest.stress(0), a.times(b).times(c).log()));
    for (int trial = 0; trial < 12; trial++) {
      Deformation f =
          RandomStates.near(
              Deformation.ofStretches(1 + trial / 6.0, 1, 1 - trial / 30.0), 0.2, random);
      Result expected = formula.evaluate(f);
      Result actual = material(network).evaluate(f);
      double tolerance = 1e-10 * Math.max(1, Vectors.maxAbs(expected.materialTangent()));
      assertThat(actual.energy()).isCloseTo(expected.energy(), within(tolerance));
      assertThat(actual.secondPiolaStress())
          .containsExactly(expected.secondPiolaStress(), within(tolerance));
      assertThat(actual.materialTangent())
          .containsExactly(expected.materialTangent(), within(tolerance));
    }
  }

  static List<Feature> features() {
    return Feature.all();
  }

  @ParameterizedTest
  @MethodSource("features")
  void eachFeatureIsWhatItsNameSays(Feature feature) {
    assertThat(Feature.named(feature.name())).contains(feature);
    assertAgreesWithItsFormula(ShallowNetwork.of(feature), new Random(1));
  }

  @ParameterizedTest
  @MethodSource("features")
  void eachFeatureIsAsConvexAndAsSeparableAsItClaims(Feature feature) {
    Random random = new Random(2);
    ToDoubleFunction<double[]> value =
        strains -> {
          double[] out = new double[Derivatives.SIZE];
          feature.evaluate(new Kinematics().at(strains), out);
          return out[Derivatives.VALUE];
        };
    for (int trial = 0; trial < 200 && feature.convexity() != Feature.Convexity.NONE; trial++) {
      double[] a = random.doubles(3, -1, 1).toArray();
      double[] b = random.doubles(3, -1, 1).toArray();
      double chord = (value.applyAsDouble(a) + value.applyAsDouble(b)) / 2;
      double middle = value.applyAsDouble(Vectors.times(0.5, Vectors.plus(a, 1, b)));
      assertThat(middle)
          .isBetween(
              feature.convexity() == Feature.Convexity.LINEAR ? chord - 1e-12 : -3, chord + 1e-12);
    }
    double general = value.applyAsDouble(new double[] {0.5, 0.2, -0.4});
    assertThat(Math.abs(general - value.applyAsDouble(new double[] {0.4, 0.1, -0.5})) < 1e-9)
        .isEqualTo(feature.isIsochoric());
    assertThat(Math.abs(general - value.applyAsDouble(new double[] {0.1, 0.1, 0.1})) < 1e-9)
        .isEqualTo(feature.isVolumetric());
  }

  @Test
  void neuronsOfBothKindsAreTheirFormulae() {
    Random random = new Random(3);
    ShallowNetwork network = RandomModels.shallow(12, random);
    assertAgreesWithItsFormula(
        new ShallowNetwork(Map.of(Feature.shapePower(2), 1.0), network.neurons()), random);
  }

  @Test
  void theGuaranteeAndThePartsFollowFromTheSigns() {
    ShallowNetwork stable =
        ShallowNetwork.of(Feature.shapeMean(-8)).plus(1, ShallowNetwork.of(Feature.volume()));
    Function<Map<Feature, Double>, ShallowNetwork> neuron =
        weights -> stable.plus(1, ShallowNetwork.of(new Neuron(Activation.RAMP, weights, 0, 1)));
    assertThat(neuron.apply(Map.of(Feature.logVolume(), -1.0)).guarantee())
        .isEqualTo(Guarantee.ALL_STATES);
    assertThat(neuron.apply(Map.of(Feature.volume(), -1.0)).guarantee())
        .isEqualTo(Guarantee.CONSTANT_VOLUME);
    assertThat(neuron.apply(Map.of(Feature.shapeMean(2), -1.0)).guarantee())
        .isEqualTo(Guarantee.NONE);
    assertThat(stable.plus(-1, ShallowNetwork.of(Feature.stretchPower(2))).guarantee())
        .isEqualTo(Guarantee.NONE);
    assertThat(material(stable).parts()).isPresent();
    assertThat(material(stable.plus(1, ShallowNetwork.of(Feature.stretchMean(4)))).parts())
        .isEmpty();
    assertThat(
            material(neuron.apply(Map.of(Feature.shapeMean(2), 1.0, Feature.volume(), 1.0)))
                .parts())
        .isEmpty();
  }

  @Test
  void theModeTellsTheStandardTestsApartAtAnySize() {
    for (double stretch : new double[] {1.001, 1.1, 2, 20}) {
      double c = stretch * stretch;
      assertThat(Region.mode(c + 2 / stretch, 1 / c + 2 * stretch)).isCloseTo(1, within(1e-5));
      assertThat(Region.mode(c + 1 + 1 / c, 1 / c + 1 + c)).isCloseTo(0, within(1e-5));
      assertThat(Region.mode(2 * c + 1 / (c * c), 2 / c + c * c)).isCloseTo(-1, within(1e-5));
    }
  }
}
