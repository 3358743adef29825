/** The contract between a hyperelastic material and a finite-element code. */
@SuppressWarnings("module")
module dev.tbnn.api {
  exports dev.tbnn.api;
  exports dev.tbnn.api.autodiff;
  exports dev.tbnn.api.check;
  exports dev.tbnn.api.io;
  exports dev.tbnn.api.law;
  exports dev.tbnn.api.math;
  exports dev.tbnn.api.path;
  exports dev.tbnn.api.internal to
      dev.tbnn.model,
      dev.tbnn.training;

  uses dev.tbnn.api.MaterialProvider;
}
