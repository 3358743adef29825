package dev.tbnn.training;

/** Receives the progress of a long job. */
public interface Progress {
  /** Ignores updates. */
  Progress NONE = (done, total) -> {};

  /** Called after each unit of work. A job may end before it reaches its total. */
  void update(long done, long total);
}
