package dev.tbnn.training.internal.split;

import dev.tbnn.model.definition.ShallowNetwork;
import java.util.List;

/**
 * One unknown of a regression.
 *
 * @param energy what its weight multiplies
 * @param prior the share of the data that it is expected to carry, against a leading term's 1
 */
record Term(ShallowNetwork energy, double prior) {
  /** The term with the other sign. With both, a weight is free. */
  Term negated() {
    return new Term(ShallowNetwork.ZERO.plus(-1, energy), prior);
  }

  static List<Term> join(List<List<Term>> parts) {
    return parts.stream().flatMap(List::stream).toList();
  }

  boolean isNeuron() {
    return !energy.neurons().isEmpty();
  }
}
