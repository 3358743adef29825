package dev.tbnn.fe.deck;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * A displacement or a load over one step: a part that is ramped from the value before, and parts
 * that follow amplitudes.
 *
 * @param ramped what the first part reaches; empty if amplitudes decide all
 * @param parts the others
 */
record Prescribed(OptionalDouble ramped, List<Part> parts) {
  /** Fades to nothing. */
  static final Prescribed ZERO = of(0, Optional.empty());

  /** A magnitude times an amplitude. */
  record Part(double magnitude, Amplitude amplitude) {}

  static Prescribed of(double magnitude, Optional<Amplitude> amplitude) {
    return amplitude
        .map(given -> new Prescribed(OptionalDouble.empty(), List.of(new Part(magnitude, given))))
        .orElseGet(() -> new Prescribed(OptionalDouble.of(magnitude), List.of()));
  }

  Prescribed plus(Prescribed other) {
    return new Prescribed(
        DoubleStream.concat(ramped.stream(), other.ramped.stream()).reduce(Double::sum),
        Stream.concat(parts.stream(), other.parts.stream()).toList());
  }

  /** The value at a share of a step, given that before it. */
  double at(double share, double before, Step.Timing timing) {
    return following(share, timing)
        + (ramped.isEmpty()
            ? 0
            : (1 - share) * (before - following(0, timing)) + share * ramped.getAsDouble());
  }

  /** For the next step. An amplitude in total time goes on, and any other keeps its last value. */
  Prescribed carriedOver(Step.Timing timing) {
    Prescribed lasting =
        new Prescribed(ramped, parts.stream().filter(part -> part.amplitude.totalTime()).toList());
    return new Prescribed(
        OptionalDouble.of(at(1, 0, timing) - lasting.following(1, timing)), lasting.parts);
  }

  private double following(double share, Step.Timing timing) {
    double sum = 0;
    for (Part part : parts) {
      sum += part.magnitude * part.amplitude.at(timing.start(), share * timing.period());
    }
    return sum;
  }
}
