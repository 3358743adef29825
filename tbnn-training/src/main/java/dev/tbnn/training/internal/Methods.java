package dev.tbnn.training.internal;

import dev.tbnn.model.Variant;
import dev.tbnn.training.internal.split.ShallowMethod;

/** Chooses how a variant is fitted. */
public final class Methods {
  private Methods() {}

  public static Method of(Recipe recipe) {
    return recipe.variant == Variant.SPLIT_POT ? new ShallowMethod() : new DeepMethod();
  }
}
