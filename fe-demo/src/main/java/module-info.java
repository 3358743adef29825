/** A small finite-element solver, which sees materials as any other host does. */
@SuppressWarnings("requires-automatic")
module dev.tbnn.fe {
  requires transitive dev.tbnn.api;
  requires ejml.core;
  requires ejml.dsparse;
  requires static org.jspecify;

  exports dev.tbnn.fe;
  exports dev.tbnn.fe.deck;
}
