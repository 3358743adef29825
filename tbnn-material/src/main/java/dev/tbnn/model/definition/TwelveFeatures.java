package dev.tbnn.model.definition;

import dev.tbnn.api.Symmetry;
import java.util.Collections;
import java.util.List;

/**
 * split-pot in format 1 has softplus neurons on the first six of twelve fixed features:
 *
 * <pre>
 * √Ī₁ − √3, √Ī₂ − √3, Σ λ̄ − 3, Σ 1 / λ̄ − 3, J − 1, ln J,
 * Ī₁ − 3, Ī₂ − 3, (J − 1)², (ln J)², I₁ − 3 − 2 ln J, I₂ − 3 − 4 ln J
 * </pre>
 *
 * Each is a multiple of a named feature, and three have a share of J − 1 or ln J besides.
 */
final class TwelveFeatures {
  static final int INPUTS = 6;

  /** One of the twelve: factor · feature + volumeShare · (J − 1) + logShare · ln J. */
  private record Entry(Feature feature, double factor, double volumeShare, double logShare) {}

  private static final List<Entry> ENTRIES =
      List.of(
          new Entry(Feature.shapeMean(2), Math.sqrt(3), 0, 0),
          new Entry(Feature.shapeMean(-2), Math.sqrt(3), 0, 0),
          new Entry(Feature.shapeMean(1), 3, 0, 0),
          new Entry(Feature.shapeMean(-1), 3, 0, 0),
          new Entry(Feature.volume(), 1, 0, 0),
          new Entry(Feature.logVolume(), 1, 0, 0),
          new Entry(Feature.shapePower(2), 3, 0, 0),
          new Entry(Feature.shapePower(-2), 3, 0, 0),
          new Entry(Feature.volumePower(6), 1, -2, 0),
          new Entry(Feature.logVolumeSquared(), 1, 0, 0),
          new Entry(Feature.stretchPower(2), 3, 0, -2),
          new Entry(Feature.areaPower(), 3, 0, -4));

  /** The named features, in the order of the twelve. */
  static final List<Feature> NAMED = ENTRIES.stream().map(Entry::feature).toList();

  private static final int VOLUME = NAMED.indexOf(Feature.volume());
  private static final int LOG_VOLUME = NAMED.indexOf(Feature.logVolume());

  private TwelveFeatures() {}

  /** The model whose parameters these are on the twelve. */
  static ShallowDefinition read(Layout layout, double[] parameters, Region region) {
    double[] named = parameters.clone();
    for (int at = 0; at < layout.biases(0); at++) {
      named[at] *= ENTRIES.get(at % INPUTS).factor;
    }
    int skips = layout.skipWeights();
    for (int i = 0; i < ENTRIES.size(); i++) {
      named[skips + i] *= ENTRIES.get(i).factor;
      named[skips + VOLUME] += ENTRIES.get(i).volumeShare * parameters[skips + i];
      named[skips + LOG_VOLUME] += ENTRIES.get(i).logShare * parameters[skips + i];
    }
    return new ShallowDefinition(
        NAMED,
        Collections.nCopies(layout.outputs(0), Activation.SOFTPLUS),
        layout,
        named,
        region,
        Symmetry.ISOTROPIC);
  }

  /** Whether a model came from {@link #read}. */
  static boolean holds(ShallowDefinition model) {
    return model.features().equals(NAMED)
        && model.layout().inputs(0) == INPUTS
        && !model.activations().contains(Activation.RAMP);
  }

  /** Such a model's parameters on the twelve. */
  static double[] write(ShallowDefinition model) {
    double[] twelve = model.parameters().clone();
    for (int at = 0; at < model.layout().biases(0); at++) {
      twelve[at] /= ENTRIES.get(at % INPUTS).factor;
    }
    int skips = model.layout().skipWeights();
    for (int i = 0; i < ENTRIES.size(); i++) {
      twelve[skips + i] /= ENTRIES.get(i).factor;
      twelve[skips + VOLUME] -= ENTRIES.get(i).volumeShare * twelve[skips + i];
      twelve[skips + LOG_VOLUME] -= ENTRIES.get(i).logShare * twelve[skips + i];
    }
    return twelve;
  }
}
