package dev.tbnn.cli;

import dev.tbnn.api.Axes;
import dev.tbnn.api.BadInputException;
import java.util.Optional;

/** Reads the options that place a test in an anisotropic material. */
final class TestAxes {
  static final String AXES =
      "The material's axes along the test's 1 and 2 (default: 12). Simple shear IJ has F_IJ as its"
          + " strain.";
  static final String ANGLE =
      "A further turn of the test about its axis 3, from its 1 towards its 2.";

  private TestAxes() {}

  static Axes of(Optional<String> axes, Optional<String> angle) {
    String pair = axes.orElse("12");
    if (!pair.matches("([123])(?!\\1)[123]")) {
      throw new BadInputException(
          "--axes is " + pair + ", which is none of 12, 13, 21, 23, 31, 32.");
    }
    String degrees = angle.orElse("0");
    if (!degrees.matches("[-+]?(\\d{1,3}(\\.\\d*)?|\\.\\d+)")) {
      throw new BadInputException(
          "--angle is "
              + degrees
              + ", but must be a number of degrees, with a point as its decimal mark.");
    }
    return Axes.ofTest(pair.charAt(0) - '0', pair.charAt(1) - '0', Double.parseDouble(degrees));
  }
}
