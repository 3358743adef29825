package dev.tbnn.api.path;

/** Something that follows a {@link Load}, starting at rest: a material point or a mesh. */
public interface Specimen {
  /**
   * Moves from the present load to another.
   *
   * @throws NoEquilibriumException if it cannot get there
   */
  PathPoint advanceTo(double load) throws NoEquilibriumException;
}
