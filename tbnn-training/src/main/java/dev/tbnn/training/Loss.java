package dev.tbnn.training;

import java.util.Locale;

/** What the network is calibrated to. */
public enum Loss {
  /** The stress. */
  STRESS,
  /** The coefficients that are extracted from it, in the variant's basis. */
  COEFFICIENTS,
  /** The sum of both. */
  MIXED;

  /** The name on the command line. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }
}
