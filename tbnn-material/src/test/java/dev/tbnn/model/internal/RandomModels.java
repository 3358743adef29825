package dev.tbnn.model.internal;

import dev.tbnn.model.Variant;
import dev.tbnn.model.definition.Activation;
import dev.tbnn.model.definition.DeepDefinition;
import dev.tbnn.model.definition.Definition;
import dev.tbnn.model.definition.Feature;
import dev.tbnn.model.definition.Form;
import dev.tbnn.model.definition.Layout;
import dev.tbnn.model.definition.LearnedMaterial;
import dev.tbnn.model.definition.Neuron;
import dev.tbnn.model.definition.Provenance;
import dev.tbnn.model.definition.Region;
import dev.tbnn.model.definition.Scaling;
import dev.tbnn.model.definition.ShallowDefinition;
import dev.tbnn.model.definition.ShallowNetwork;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;

/** Untrained models with seeded weights. */
public final class RandomModels {
  private static final Region REGION =
      new Region(Region.Kind.VOLUME_SIZE_MODE_SLABS, new double[] {0.1, 1, 0.5, 0, 0.6});

  private RandomModels() {}

  /** A definition that respects the variant's signs. */
  public static Definition definition(Variant variant, int width, int depth, long seed) {
    return variant == Variant.SPLIT_POT
        ? ShallowDefinition.of(shallow(width, new Random(seed)), REGION)
        : deep(variant, width, depth, seed);
  }

  /** The same for one of the paper's variants. */
  public static DeepDefinition deep(Variant variant, int width, int depth, long seed) {
    return definition(
        variant, Layout.of(width, depth, Form.of(variant).outputs()), new Random(seed));
  }

  /** Positive weights on every feature, and neurons of both kinds that see one to three. */
  public static ShallowNetwork shallow(int width, Random random) {
    List<Feature> features = Feature.all();
    ShallowNetwork network = ShallowNetwork.ZERO;
    for (Feature feature : features) {
      network =
          network.plus(
              random.nextDouble() / Math.pow(1 + Math.abs(feature.code().get(1)), 3),
              ShallowNetwork.of(feature));
    }
    for (int n = 0; n < width; n++) {
      Map<Feature, Double> weights = new LinkedHashMap<>();
      for (int k = 0; k <= n % 3; k++) {
        weights.put(features.get(random.nextInt(27)), random.nextDouble());
      }
      network =
          network.plus(
              random.nextDouble(),
              ShallowNetwork.of(
                  new Neuron(Activation.values()[n % 2], weights, random.nextGaussian(), 1)));
    }
    return network;
  }

  /** A definition of one of the paper's variants, in any shape. */
  public static DeepDefinition definition(Variant variant, Layout layout, Random random) {
    Form form = Form.of(variant);
    double[] parameters = random.doubles(layout.count(), -0.5, 0.5).toArray();
    for (int layer = 0; layer < layout.layers(); layer++) {
      for (int i = layout.weights(layer); i < layout.biases(layer); i++) {
        parameters[i] =
            form.constraint().mustBeNonNegative(layer)
                ? Math.abs(parameters[i]) / 4
                : parameters[i];
      }
    }
    Scaling scaling =
        new Scaling(
            new double[] {3, 1, 0.5},
            random.doubles(9, 0, 2).toArray(),
            random.doubles(form.outputs(), 1, 3).toArray());
    return new DeepDefinition(variant, layout, parameters, scaling, REGION);
  }

  /** A small model. */
  public static LearnedMaterial model(Variant variant, long seed) {
    return new LearnedMaterial(definition(variant, 9, 2, seed), Provenance.NONE);
  }

  /** The outputs of a definition's network, by the textbook's loops. */
  public static double[] outputs(DeepDefinition definition, double... x) {
    Layout layout = definition.layout();
    double[] p = definition.parameters();
    double[] level =
        IntStream.range(0, 3).mapToDouble(i -> definition.scaling().input(i, x)).toArray();
    for (int layer = 0; layer < layout.layers(); layer++) {
      double[] next = new double[layout.outputs(layer)];
      for (int o = 0; o < next.length; o++) {
        double z = p[layout.biases(layer) + o];
        for (int i = 0; i < level.length; i++) {
          z += p[layout.weights(layer) + o * level.length + i] * level[i];
        }
        boolean last = layer + 1 == layout.layers();
        next[o] = last ? z * definition.scaling().outputScale()[o] : Math.log1p(Math.exp(z));
      }
      level = next;
    }
    return level;
  }
}
