package dev.tbnn.training;

import dev.tbnn.api.Material;
import dev.tbnn.api.path.Load;
import dev.tbnn.api.path.LoadPath;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** Tests of known laws. */
final class Curves {
  private Curves() {}

  static Curve of(Material law, Curve.Mode mode, double from, double to) {
    return new Curve(
            mode,
            IntStream.rangeClosed(0, 20)
                .mapToObj(i -> new Curve.Point(from + (to - from) * i / 20, 0))
                .toList())
        .predictedBy(law);
  }

  /** A curve with a given nominal stress at each load. */
  static Curve of(DoubleUnaryOperator stress, Curve.Mode mode, double from, double to) {
    return new Curve(
        mode,
        IntStream.rangeClosed(0, 60)
            .mapToDouble(i -> from + (to - from) * i / 60)
            .mapToObj(load -> new Curve.Point(load, stress.applyAsDouble(load)))
            .toList());
  }

  static Curve withLateral(Material law, Curve.Mode mode, double from, double to) {
    return of(law, mode, from, to).withLateralStretchOf(law);
  }

  static Curve times(double factor, Curve curve) {
    return new Curve(
        curve.mode(),
        curve.points().stream()
            .map(
                p ->
                    new Curve.Point(p.load(), factor * p.stress())
                        .withLateralStretch(p.lateralStretch()))
            .toList());
  }

  /** Whether a material, following a test, is inside its training region at a load. */
  static boolean covers(Material material, Load load, double at) {
    return new LoadPath(load, at, at, 1).run(material).points().get(0).inDomain();
  }
}
