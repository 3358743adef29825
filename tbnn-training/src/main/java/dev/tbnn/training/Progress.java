package dev.tbnn.training;

/** Hears how far a long job has come. */
public interface Progress {
  /** Hears nothing. */
  Progress NONE = (done, total) -> {};

  /** Called after each unit of work. A job may end before it reaches its total. */
  void update(long done, long total);
}
