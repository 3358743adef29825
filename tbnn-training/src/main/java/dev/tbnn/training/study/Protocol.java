package dev.tbnn.training.study;

/** How a study trains. */
public enum Protocol {
  /** As {@code Trainer} does. */
  OWN,
  /** The forms as published, the plain loss, and Adam. */
  PAPER
}
