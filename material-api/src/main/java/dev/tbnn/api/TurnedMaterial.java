package dev.tbnn.api;

import java.util.Optional;

/** A material whose axes are not the host's. */
record TurnedMaterial(Material inner, Axes axes) implements Material {
  @Override
  public String name() {
    return inner.name();
  }

  @Override
  public Evaluator newEvaluator() {
    Evaluator evaluator = inner.newEvaluator();
    Deformation turned = new Deformation().setAxes(axes);
    Response response = new Response();
    return new Evaluator() {
      @Override
      protected Status compute(Deformation f, boolean tangent, Output out) {
        Status status = evaluator.evaluate(turned.set(f.entries(), 0), response);
        out.copy(response.output);
        return status;
      }
    };
  }

  @Override
  public boolean hasEnergy() {
    return inner.hasEnergy();
  }

  @Override
  public boolean hasSymmetricTangent() {
    return inner.hasSymmetricTangent();
  }

  @Override
  public Symmetry symmetry() {
    return inner.symmetry();
  }

  @Override
  public Optional<String> stressUnit() {
    return inner.stressUnit();
  }

  @Override
  public Optional<Parts> parts() {
    return inner
        .parts()
        .map(parts -> new Parts(parts.isochoric().inAxes(axes), parts.volumetric()));
  }
}
