package dev.tbnn.training.internal;

import dev.tbnn.api.Symmetry;
import dev.tbnn.model.Variant;
import dev.tbnn.training.internal.directions.DirectionalMethod;
import dev.tbnn.training.internal.split.ShallowMethod;

/** Chooses how a variant is fitted. */
public final class Methods {
  private Methods() {}

  public static Method of(Recipe recipe) {
    if (recipe.variant == Variant.SPLIT_POT && recipe.symmetry != Symmetry.ISOTROPIC) {
      return new DirectionalMethod();
    }
    return recipe.variant == Variant.SPLIT_POT ? new ShallowMethod() : new DeepMethod();
  }
}
