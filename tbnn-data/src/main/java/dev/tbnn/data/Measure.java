package dev.tbnn.data;

/** What a column of a lab file holds. Of several that would serve, the earliest is taken. */
public enum Measure {
  STRETCH("stretch"),
  STRAIN("engineering strain"),
  PERCENT("engineering strain in percent"),
  TRUE_STRAIN("true strain"),
  TRUE_PERCENT("true strain in percent"),
  DISPLACEMENT("displacement"),
  /** The specimen's current height, or a rheometer's gap. */
  HEIGHT("height"),
  NOMINAL("nominal stress"),
  TRUE("true stress"),
  FORCE("force");

  private final String description;

  Measure(String description) {
    this.description = description;
  }

  /** Whether it measures the deformation, and not the stress. */
  public boolean isDeformation() {
    return compareTo(HEIGHT) <= 0;
  }

  String description() {
    return description;
  }

  boolean isTrue() {
    return this == TRUE_STRAIN || this == TRUE_PERCENT || this == TRUE;
  }

  boolean isPercent() {
    return this == PERCENT || this == TRUE_PERCENT;
  }

  boolean isLength() {
    return this == DISPLACEMENT || this == HEIGHT;
  }

  /** The same measure of strain, in percent. */
  Measure inPercent() {
    return this == STRAIN ? PERCENT : this == TRUE_STRAIN ? TRUE_PERCENT : this;
  }
}
