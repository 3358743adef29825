package dev.tbnn.api.path;

/** A solver could not reach a load. The message gives the cause. */
public final class NoEquilibriumException extends Exception {
  private static final long serialVersionUID = 1L;

  private final double reached;

  /** A failure for the given cause, beyond the load {@code reached}. */
  public NoEquilibriumException(double reached, String cause) {
    super(cause);
    this.reached = reached;
  }

  /** The last load at which there was an equilibrium. */
  public double reached() {
    return reached;
  }
}
