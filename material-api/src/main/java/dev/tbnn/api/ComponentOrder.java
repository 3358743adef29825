package dev.tbnn.api;

/** The orders in which hosts keep the six components of a symmetric tensor. */
public enum ComponentOrder {
  /** 11, 22, 33, 12, 13, 23: Abaqus/Standard, CalculiX, and this library. */
  ABAQUS(3, 4, 5),
  /** 11, 22, 33, 12, 23, 13: ArtiSynth, FEBio and VTK. */
  ARTISYNTH(3, 5, 4),
  /** 11, 22, 33, 23, 13, 12: Voigt's own. */
  VOIGT(5, 4, 3);

  private final int fourth;
  private final int fifth;
  private final int sixth;

  ComponentOrder(int fourth, int fifth, int sixth) {
    this.fourth = fourth;
    this.fifth = fifth;
    this.sixth = sixth;
  }

  /**
   * Puts the 6 entries of a stress, or the 36 of a tangent, from this library's order into this
   * one. It works in place, and returns the array.
   */
  public double[] arrange(double[] values) {
    if (values.length != 6 && values.length != 36) {
      throw new IllegalArgumentException(
          "A stress has 6 entries and a tangent 36, not " + values.length);
    }
    for (int k = 0; k < values.length; k++) {
      // Each order only swaps pairs.
      int other = 6 * source(k / 6) + source(k % 6);
      if (other > k) {
        double kept = values[k];
        values[k] = values[other];
        values[other] = kept;
      }
    }
    return values;
  }

  private int source(int place) {
    return place < 3 ? place : place == 3 ? fourth : place == 4 ? fifth : sixth;
  }
}
