package dev.tbnn.training.internal.directions;

import dev.tbnn.api.Axes;
import dev.tbnn.api.BadInputException;
import dev.tbnn.api.Deformation;
import dev.tbnn.api.Material;
import dev.tbnn.api.Response;
import dev.tbnn.api.internal.FreeFaces;
import dev.tbnn.api.math.Tensors;
import dev.tbnn.api.math.Vectors;
import dev.tbnn.training.Curve;
import dev.tbnn.training.Replicates;
import dev.tbnn.training.internal.split.CurveObservations;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;

/** Lab curves as {@link Reading}s: one for each measured stress. */
final class CurveReadings {
  private static final double STEP = 1e-4;

  /** One measured stress, along the test's axis 0 or 1. */
  private record Measured(Curve curve, Curve.Point point, int axis, double weight) {
    double stress() {
      return axis == 0 ? point.stress() : point.secondStress();
    }

    Curve.Point moved(double by) {
      return new Curve.Point(
          point.load() + (axis == 0 ? by : 0), 0, point.secondLoad() + (axis == 0 ? 0 : by), 0);
    }
  }

  private final List<Curve> curves;
  private final List<Measured> measured = new ArrayList<>();

  /** A volumetric curve is passed over. */
  CurveReadings(List<Curve> all) {
    curves =
        all.stream()
            .filter(curve -> curve.mode() != Curve.Mode.VOLUMETRIC)
            .map(CurveObservations::thinned)
            .toList();
    Replicates replicates = new Replicates(curves);
    for (Curve curve : curves) {
      for (Curve.Point point : curve.points()) {
        for (int axis = 0; axis < (Double.isNaN(point.secondStress()) ? 1 : 2); axis++) {
          measured.add(
              new Measured(
                  curve,
                  point,
                  axis,
                  CurveObservations.weight(curve) * replicates.weight(curve, point)));
        }
      }
    }
  }

  /** For each reading, the number of its curve. */
  int[] curveNumbers() {
    IdentityHashMap<Curve, Integer> numbers = new IdentityHashMap<>();
    curves.forEach(curve -> numbers.put(curve, numbers.size()));
    return measured.stream().mapToInt(one -> numbers.getOrDefault(one.curve, 0)).toArray();
  }

  /**
   * At the states of an isotropic, incompressible material. For shear and on-axis biaxial tests,
   * those of any incompressible one.
   */
  List<Reading> atConstantVolume() {
    return readings(
        (curve, point) -> {
          int free = curve.mode().load().freeAxes();
          Deformation f = curve.prescribed(point);
          return FreeFaces.withLateralStretch(
              f, free, Math.pow(f.determinant(), -1.0 / Math.max(1, free)));
        });
  }

  /**
   * At the states that a material takes, and along the paths that its free faces follow. A
   * reading's derivative by a weight is then that of the material's stress.
   */
  List<Reading> atStatesOf(Material material) {
    Map<Axes, FreeFaces> faces = new HashMap<>();
    Response response = new Response();
    return readings(
        (curve, point) -> {
          int free = curve.mode().load().freeAxes();
          Deformation f = curve.prescribed(point);
          if (free > 0) {
            FreeFaces.withLateralStretch(f, free, Math.pow(f.determinant(), -1.0 / free));
            faces
                .computeIfAbsent(
                    curve.axes(), axes -> new FreeFaces(material.inAxes(axes).newEvaluator()))
                .solve(f, free, response);
          }
          return f;
        });
  }

  /** A material's stress for each reading; NaN if it cannot reach them all. */
  double[] stressesOf(Material material) {
    DoubleStream.Builder stresses = DoubleStream.builder();
    try {
      for (Curve curve : curves) {
        List<Curve.Point> predicted = curve.predictedBy(material).points();
        for (int p = 0; p < predicted.size(); p++) {
          stresses.add(predicted.get(p).stress());
          if (!Double.isNaN(curve.points().get(p).secondStress())) {
            stresses.add(predicted.get(p).secondStress());
          }
        }
      }
    } catch (BadInputException cannotReachAPoint) {
      return measured.stream().mapToDouble(one -> Double.NaN).toArray();
    }
    return stresses.build().toArray();
  }

  private List<Reading> readings(BiFunction<Curve, Curve.Point, Deformation> state) {
    return measured.stream()
        .map(
            one -> {
              Measured path = one.curve.mode() == Curve.Mode.EQUIBIAXIAL ? asBiaxial(one) : one;
              double step =
                  path.curve.mode().isStretch()
                      ? STEP * Math.min(path.point.load(), path.point.secondLoad())
                      : STEP;
              DoubleFunction<double[]> f =
                  by ->
                      Tensors.multiply(
                          state.apply(path.curve, path.moved(by)).toArray(),
                          path.curve.axes().toArray());
              return Reading.of(
                  f.apply(0),
                  Vectors.times(0.5 / step, Vectors.plus(f.apply(step), -1, f.apply(-step))),
                  one.stress(),
                  one.weight);
            })
        .toList();
  }

  /** An equibiaxial test does work along both axes, but measures along the first. */
  private static Measured asBiaxial(Measured one) {
    Curve.Point point =
        new Curve.Point(one.point.load(), one.stress(), one.point.load(), Double.NaN);
    return new Measured(
        new Curve(Curve.Mode.BIAXIAL, List.of(point), one.curve.axes()), point, 0, one.weight);
  }
}
