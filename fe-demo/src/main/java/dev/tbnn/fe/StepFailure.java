package dev.tbnn.fe;

/** A load step cannot be taken at its present size. The message gives the cause. */
final class StepFailure extends Exception {
  private static final long serialVersionUID = 1L;

  StepFailure(String cause) {
    super(cause);
  }
}
