package dev.tbnn.model.definition;

import dev.tbnn.api.Direction;
import dev.tbnn.api.math.Vectors;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * d · C d − 1, or d · cof C d − 1, on the unsplit C. These are linear and quadratic in C, so the
 * kernels and the Fortran do not evaluate them one by one: {@code DirectionTable} sums them into
 * tensors.
 *
 * @param ofArea whether it has cof C
 * @param direction d, in the material's axes
 */
public record Directional(boolean ofArea, Direction direction) implements Feature {
  private static final String NUMBER = "(-?\\d(?:\\.\\d+)?(?:E-\\d{1,3})?)";
  private static final Pattern NAME =
      Pattern.compile("(fibre|plane)\\(" + NUMBER + "," + NUMBER + "," + NUMBER + "\\)");

  static Optional<Feature> named(String name) {
    Matcher match = NAME.matcher(name);
    double[] vector =
        match.matches()
            ? IntStream.of(2, 3, 4)
                .mapToDouble(group -> Double.parseDouble(match.group(group)))
                .toArray()
            : new double[0];
    return Vectors.squaredNorm(vector) > 0
        ? Optional.of(new Directional(match.group(1).equals("plane"), Direction.of(vector)))
        : Optional.empty();
  }

  @Override
  public String name() {
    return (ofArea ? "plane(" : "fibre(")
        + direction.x()
        + ","
        + direction.y()
        + ","
        + direction.z()
        + ")";
  }

  @Override
  public List<Argument> arguments() {
    return List.of();
  }

  @Override
  public boolean isIsochoric() {
    return false;
  }

  @Override
  public Convexity convexity() {
    return Convexity.NONE;
  }

  @Override
  public boolean isPolyconvexWith(double weight) {
    return weight > 0;
  }

  @Override
  public void evaluate(Kinematics state, double[] out) {
    throw new UnsupportedOperationException(name() + " is no function of the invariants");
  }

  @Override
  public List<Integer> code() {
    return List.of();
  }
}
