package dev.tbnn.cli;

import dev.tbnn.api.BadInputException;
import dev.tbnn.api.Materials;
import dev.tbnn.model.Model;
import picocli.CommandLine.Parameters;

/** The MODEL of a command that takes no classical law. */
final class ModelArgument {
  @Parameters(index = "0", paramLabel = "MODEL", description = "A model directory.")
  private String name;

  Model load() {
    return load(name);
  }

  static Model load(String name) {
    if (Materials.load(name) instanceof Model model) {
      return model;
    }
    throw new BadInputException(name + " is no learned model. Name a model directory.");
  }
}
