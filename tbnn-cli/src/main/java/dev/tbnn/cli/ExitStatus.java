package dev.tbnn.cli;

/** What the process returns. */
final class ExitStatus {
  static final int DONE = 0;

  /** A check or a solve failed. */
  static final int FAILED = 1;

  static final int BAD_INPUT = 2;

  private ExitStatus() {}
}
