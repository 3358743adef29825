package dev.tbnn.api;

/** Whether a state could be evaluated. On anything but {@link #OK}, a solver cuts its step back. */
public enum Status {
  OK("the state is valid"),
  NON_FINITE_INPUT("F holds a NaN or an infinity, or the axes are no rotation"),
  INVERTED("det F is not positive: the material is inverted"),
  EXCESSIVE_STRETCH("a stretch is beyond 1e4 or below 1e-4"),
  BEYOND_LIMIT("the state is past the limit at which the material's energy is defined"),
  NON_FINITE_RESULT("the material's response is not finite"),
  NO_EQUILIBRIUM("no stretch was found that frees the unloaded faces of traction");

  private final String description;

  Status(String description) {
    this.description = description;
  }

  /** The cause in words, fit to end a message. */
  public String description() {
    return description;
  }
}
