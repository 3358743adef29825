/** Learned materials, and their model directories. */
@SuppressWarnings("module")
module dev.tbnn.model {
  requires transitive dev.tbnn.api;
  requires com.fasterxml.jackson.core;
  requires static org.jspecify;

  exports dev.tbnn.model;
  exports dev.tbnn.model.export;
  exports dev.tbnn.model.json;
  exports dev.tbnn.model.definition to
      dev.tbnn.training;

  provides dev.tbnn.api.MaterialProvider with
      dev.tbnn.model.internal.store.ModelProvider;
}
