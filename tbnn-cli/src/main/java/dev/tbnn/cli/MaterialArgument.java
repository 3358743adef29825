package dev.tbnn.cli;

import dev.tbnn.api.Material;
import dev.tbnn.api.Materials;
import picocli.CommandLine.Parameters;

/** The MATERIAL that most commands start with. */
final class MaterialArgument {
  @Parameters(
      index = "0",
      paramLabel = "MATERIAL",
      description = {
        "A model directory, or a law: mooney-rivlin, carroll, gent, neo-hooke, yeoh, ogden,"
            + " polynomial, arruda-boyce, hyperfoam, gasser-ogden-holzapfel, holzapfel-ogden."
            + " Constants follow a colon, as in neo-hooke:c10=0.5,d1=0.01."
      })
  private String name;

  Material load(Terminal terminal) {
    Material material = Materials.load(name);
    material.notices().forEach(terminal::note);
    return material;
  }

  String name() {
    return name;
  }
}
