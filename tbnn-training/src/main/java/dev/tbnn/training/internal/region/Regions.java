package dev.tbnn.training.internal.region;

import dev.tbnn.api.math.Vectors;
import dev.tbnn.model.definition.Region;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;

/**
 * Bounds the states that data cover: the convex hull of their volumes, sizes and modes, each with a
 * margin, and a neighbourhood of rest in every mode.
 */
public final class Regions {
  private static final double SIZE_MARGIN = 0.01;
  private static final double MODE_MARGIN = 0.05;
  private static final double VOLUME_MARGIN = 0.02;

  /** The size of the neighbourhood of rest: a stretch of 1.12 in tension, or 1.06 equibiaxial. */
  private static final double REST = 0.2;

  /**
   * For small strains, neither that nor the volume's margin exceeds this share of the data's range.
   */
  private static final double MOST_SHARE = 0.25;

  /**
   * Bounds the rounding in the size and the mode, which is greatest where the shape is near rest.
   */
  private static final double ROUNDING = 2e-4;

  private final List<State> states;
  private final ToDoubleFunction<State> leastVolume;
  private final ToDoubleFunction<State> greatestVolume;

  private Regions(
      List<State> data,
      ToDoubleFunction<State> leastVolume,
      ToDoubleFunction<State> greatestVolume) {
    this.leastVolume = leastVolume;
    this.greatestVolume = greatestVolume;
    double rest =
        Math.min(REST, MOST_SHARE * data.stream().mapToDouble(State::size).max().orElse(0)) + 1e-4;
    states = new ArrayList<>(data);
    states.addAll(List.of(new State(1, 0, 0), new State(1, rest, 1), new State(1, rest, -1)));
  }

  /** The region around states, given by their principal logarithmic strains. */
  public static Region around(List<double[]> strains) {
    List<State> states = strains.stream().map(State::of).toList();
    double range = states.stream().mapToDouble(state -> Math.abs(state.j() - 1)).max().orElse(0);
    double margin = Math.min(VOLUME_MARGIN, MOST_SHARE * range) + 1e-6;
    return new Regions(states, state -> state.j() * (1 - margin), state -> state.j() * (1 + margin))
        .region();
  }

  /**
   * The region of a model whose volumetric part stands apart: each shape at each of the volumes.
   */
  public static Region aroundShapesAndVolumes(List<double[]> strains) {
    List<State> states = strains.stream().map(State::of).toList();
    DoubleSummaryStatistics volumes = states.stream().mapToDouble(State::j).summaryStatistics();
    double least = Math.min(1 - VOLUME_MARGIN, (1 - SIZE_MARGIN) * volumes.getMin());
    double greatest = Math.max(1 + VOLUME_MARGIN, (1 + SIZE_MARGIN) * volumes.getMax());
    return new Regions(states, state -> least, state -> greatest).region();
  }

  private Region region() {
    DoubleStream.Builder slabs = DoubleStream.builder();
    for (double[] normal : new Hull(this::farthest).normals()) {
      Arrays.stream(normal).forEach(slabs);
      double slack = 1e-9 + ROUNDING * Math.hypot(normal[1], normal[2]);
      slabs.add(Vectors.dot(normal, farthest(Vectors.times(-1, normal))) - slack);
      slabs.add(Vectors.dot(normal, farthest(normal)) + slack);
    }
    return new Region(Region.Kind.VOLUME_SIZE_MODE_SLABS, slabs.build().toArray());
  }

  /** The point of the states and their margins that lies farthest in a direction. */
  private double[] farthest(double[] direction) {
    ToDoubleFunction<State> volume = direction[0] < 0 ? leastVolume : greatestVolume;
    double[] best = {};
    double greatest = Double.NEGATIVE_INFINITY;
    for (State state : states) {
      double mode = state.mode() + Math.copySign(MODE_MARGIN, direction[2]);
      double size = state.size() * (1 + SIZE_MARGIN);
      double j = volume.applyAsDouble(state);
      double height = direction[0] * j + direction[1] * size + direction[2] * size * mode;
      if (height > greatest) {
        greatest = height;
        best = new double[] {j, size, size * mode};
      }
    }
    return best;
  }
}
