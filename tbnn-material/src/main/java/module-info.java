/** Learned materials, and their model directories. */
@SuppressWarnings("module")
module dev.tbnn.model {
  requires transitive dev.tbnn.api;
  requires com.fasterxml.jackson.core;
  requires static org.jspecify;

  exports dev.tbnn.model;
  exports dev.tbnn.model.internal to
      dev.tbnn.training;
  exports dev.tbnn.model.internal.form to
      dev.tbnn.training;
  exports dev.tbnn.model.internal.net to
      dev.tbnn.training;
  exports dev.tbnn.model.internal.shallow to
      dev.tbnn.training;
  exports dev.tbnn.model.internal.store to
      dev.tbnn.training;

  provides dev.tbnn.api.MaterialProvider with
      dev.tbnn.model.internal.store.ModelProvider;
}
