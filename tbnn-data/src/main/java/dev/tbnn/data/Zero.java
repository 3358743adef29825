package dev.tbnn.data;

/** Where a test's strain and stress are zero. */
public enum Zero {
  /** Where the specimen starts to bear load. */
  CONTACT,
  /** At the first row. */
  FIRST,
  /** As the file has it, with no correction and no warning. */
  NONE
}
