package dev.tbnn.api.autodiff;

import java.util.Arrays;
import java.util.Objects;

/** The source of {@link Jet}s for one thread. It recycles them, so arithmetic allocates nothing. */
public final class JetPool {
  private Jet[] jets = {};
  private int used;

  public JetPool() {}

  /** Starts a new evaluation. Every jet handed out so far becomes invalid. */
  public void reset() {
    used = 0;
  }

  /** The independent variable 0, 1 or 2, at a value. */
  public Jet variable(int index, double value) {
    Objects.checkIndex(index, 3);
    return next().setLinear(value, index == 0 ? 1 : 0, index == 1 ? 1 : 0, index == 2 ? 1 : 0);
  }

  /** A number that depends on no variable. */
  public Jet constant(double value) {
    return next().setLinear(value, 0, 0, 0);
  }

  Jet next() {
    if (used == jets.length) {
      grow();
    }
    return jets[used++];
  }

  private void grow() {
    jets = Arrays.copyOf(jets, 2 * used + 16);
    for (int i = used; i < jets.length; i++) {
      jets[i] = new Jet(this);
    }
  }
}
