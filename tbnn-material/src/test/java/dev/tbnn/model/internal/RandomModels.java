package dev.tbnn.model.internal;

import dev.tbnn.model.Variant;
import dev.tbnn.model.internal.form.Form;
import dev.tbnn.model.internal.net.Layout;
import dev.tbnn.model.internal.net.Scaling;
import dev.tbnn.model.internal.split.SplitFeatures;
import dev.tbnn.model.internal.store.Admission;
import dev.tbnn.model.internal.store.Sequential;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Untrained models with seeded weights. */
public final class RandomModels {
  private static final Region REGION = new Region(new double[] {0, 1, 0, 2.5, 3.5});

  private RandomModels() {}

  /** A definition that respects the variant's signs. */
  public static Definition definition(Variant variant, int width, int depth, long seed) {
    Random random = new Random(seed);
    if (variant == Variant.SPLIT_POT) {
      Layout split = Admission.layout(variant, List.of(SplitFeatures.INPUTS, width, 1), "test");
      return Sequential.unscaled(
          variant, split, random.doubles(split.count(), 0, 0.5).toArray(), REGION);
    }
    return definition(variant, Layout.of(width, depth, Form.of(variant).outputs()), random);
  }

  /** A definition of one of the paper's variants, in any shape. */
  public static Definition definition(Variant variant, Layout layout, Random random) {
    Form form = Form.of(variant);
    double[] parameters = random.doubles(layout.count(), -0.5, 0.5).toArray();
    for (int layer = 0; layer < layout.layers(); layer++) {
      for (int i = layout.weights(layer); i < layout.biases(layer); i++) {
        parameters[i] =
            form.constraint().binds(layer) ? Math.abs(parameters[i]) / 4 : parameters[i];
      }
    }
    Scaling scaling =
        new Scaling(
            new double[] {3, 1, 0.5},
            random.doubles(9, 0, 2).toArray(),
            random.doubles(form.outputs(), 1, 3).toArray());
    return new Definition(variant, layout, parameters, scaling, REGION);
  }

  /** A small model. */
  public static LearnedMaterial model(Variant variant, long seed) {
    return new LearnedMaterial(definition(variant, 9, 2, seed), Provenance.NONE);
  }

  /** The outputs of a definition's network, by the textbook's loops. */
  public static double[] outputs(Definition definition, double... x) {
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
