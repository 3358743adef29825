package dev.tbnn.model;

import java.util.Locale;

/**
 * Where a model is Drucker-stable by construction: its energy is convex in the logarithmic strain.
 */
public enum Guarantee {
  /** At every state. */
  ALL_STATES,
  /** Against every change of shape at constant volume. */
  CONSTANT_VOLUME,
  /** Nowhere. It may well be stable, but only a scan can tell. */
  NONE;

  /** The name in model.json. */
  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
