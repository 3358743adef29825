package dev.tbnn.training.internal.classical;

import dev.tbnn.api.BadInputException;
import dev.tbnn.api.Deformation;
import dev.tbnn.api.Material;
import dev.tbnn.api.Moduli;
import dev.tbnn.api.io.Numbers;
import dev.tbnn.api.law.Laws;
import dev.tbnn.api.math.Spectrum;
import dev.tbnn.training.Curve;
import dev.tbnn.training.DataPoint;
import dev.tbnn.training.Replicates;
import dev.tbnn.training.internal.region.Coverage;
import dev.tbnn.training.internal.region.State;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Data as the regressions of the classical laws take them. */
public final class ClassicalData {
  private static final int MAX_POINTS = 300;
  private static final int SCAN_STEPS = 8;

  private final List<Difference> rubber = new ArrayList<>();
  private final List<Difference> foam = new ArrayList<>();
  private final List<double[]> states = new ArrayList<>();
  private final double poisson;
  private double bulkModulus;

  private ClassicalData(double poisson, double bulkModulus) {
    this.poisson = poisson;
    this.bulkModulus = bulkModulus;
  }

  /** The laws get the bulk modulus, or for a foam the Poisson's ratio, that the moduli give. */
  public static ClassicalData ofCurves(List<Curve> curves, Moduli moduli) {
    ClassicalData data =
        new ClassicalData(Curve.measuredPoisson(curves).orElse(moduli.poisson()), moduli.bulk());
    boolean isFoam = data.poisson < Moduli.FOAM_BELOW;
    Replicates replicates = new Replicates(curves);
    for (Curve curve : curves) {
      for (Curve.Point point : curve.points()) {
        double share = replicates.weight(curve, point);
        if (isFoam) {
          data.addFoam(
              curve
                  .withPoints(List.of(point.withLateralStretch(Double.NaN)))
                  .withPoisson(data.poisson),
              share);
        } else if (curve.mode() != Curve.Mode.VOLUMETRIC) {
          data.addRubber(curve, point, share);
        }
      }
    }
    return data;
  }

  private void addRubber(Curve curve, Curve.Point point, double share) {
    double[] strains = strains(curve, point, bulkModulus);
    states.add(strains);
    rubber.add(
        Difference.isochoric(
            strains, 0, share / curve.kirchhoffPerNominal(point), share * point.stress()));
    if (!Double.isNaN(point.secondStress())) {
      rubber.add(
          Difference.isochoric(
              strains, 1, share / point.secondLoad(), share * point.secondStress()));
    }
  }

  private void addFoam(Curve onePoint, double share) {
    Curve.Point point = onePoint.points().get(0);
    double[] strains = onePoint.strains(point);
    states.add(strains);
    double weight = share / onePoint.kirchhoffPerNominal(point);
    foam.add(
        onePoint.mode() == Curve.Mode.SIMPLE_SHEAR
            ? Difference.isochoric(strains, 0, weight, share * point.stress())
            : Difference.foam(strains, 0, poisson, weight, share * point.stress()));
    if (!Double.isNaN(point.secondStress())) {
      foam.add(
          Difference.foam(
              strains, 1, poisson, share / point.secondLoad(), share * point.secondStress()));
    }
  }

  /**
   * With the volume at which the laws have the measured mean stress. A planar test's τ₂ is
   * neo-Hooke's.
   */
  private static double[] strains(Curve curve, Curve.Point point, double bulkModulus) {
    double[] strains = curve.isochoricStrains(point);
    int free = curve.mode().load().freeAxes();
    double first = point.load() * point.stress();
    double second =
        switch (curve.mode()) {
          case EQUIBIAXIAL -> first;
          case PLANAR -> first / (1 + point.load() * point.load());
          case BIAXIAL ->
              Double.isNaN(point.secondStress()) ? 0 : point.secondLoad() * point.secondStress();
          default -> 0;
        };
    double volume =
        Math.log(0.5 + Math.sqrt(Math.max(0, 0.25 + (first + second) / (3 * bulkModulus))));
    for (int axis = 3 - free; axis < 3; axis++) {
      strains[axis] += volume / free;
    }
    return strains;
  }

  /**
   * The moduli give the foam its Poisson's ratio, and the others K if the data hold no change of
   * volume.
   */
  public static ClassicalData ofTensors(List<DataPoint> points, Moduli moduli) {
    ClassicalData data = new ClassicalData(moduli.poisson(), moduli.bulk());
    double work = 0;
    double size = 0;
    for (int p = 0; p < points.size(); p += points.size() / MAX_POINTS + 1) {
      Spectrum axes = new Spectrum().of(points.get(p).rightCauchyGreen());
      double[] stress = points.get(p).stress();
      double[] tau =
          IntStream.range(0, 3)
              .mapToDouble(a -> axes.value(a) * axes.project(stress, a, a))
              .toArray();
      double[] strains =
          IntStream.range(0, 3).mapToDouble(a -> Math.log(axes.value(a)) / 2).toArray();
      double j = Math.exp(strains[0] + strains[1] + strains[2]);
      work += j * (j - 1) * (tau[0] + tau[1] + tau[2]) / 3;
      size += Math.pow(j * (j - 1), 2);
      data.states.add(strains);
      for (int axis = 0; axis < 2; axis++) {
        data.rubber.add(Difference.isochoric(strains, axis, 1, tau[axis] - tau[2]));
      }
      for (int axis = 0; axis < 3 && data.poisson < Moduli.FOAM_BELOW; axis++) {
        data.foam.add(Difference.foam(strains, axis, data.poisson, 1, tau[axis]));
      }
    }
    data.bulkModulus = size > 1e-9 ? work / size : moduli.bulk();
    return data;
  }

  /**
   * Ogden's law with one to three terms, the closest fit first, where the data suit it and the
   * constants are valid.
   */
  public List<Material> ogden() {
    return powerLaws(rubber, "ogden:", term -> "", bulkConstant());
  }

  /** The same for the Ogden-Hill foam, with one Poisson's ratio for all terms. */
  public List<Material> ogdenHill() {
    return powerLaws(
        foam,
        "hyperfoam:",
        term -> ",nu" + term + "=" + Numbers.brief(Math.rint(1e6 * poisson) / 1e6),
        "");
  }

  /** The same for Yeoh's law, with three terms. */
  public List<Material> yeoh() {
    if (rubber.isEmpty()) {
      return List.of();
    }
    double[] c = new LawRegression(rubber).yeoh();
    return parse(
            "yeoh:c10="
                + Numbers.brief(c[0])
                + ",c20="
                + Numbers.brief(c[1])
                + ",c30="
                + Numbers.brief(c[2])
                + bulkConstant())
        .toList();
  }

  /** The data's states, and those of the three standard tests up to the data's largest Ī₁. */
  public List<Deformation> statesToBeStableAt() {
    double size = states.stream().mapToDouble(strains -> State.of(strains).size()).max().orElse(0);
    List<double[]> all = new ArrayList<>();
    for (int p = states.size() - 1; p >= 0; p -= states.size() / 50 + 1) {
      all.add(states.get(p));
    }
    for (Curve.Mode mode :
        List.of(Curve.Mode.UNIAXIAL, Curve.Mode.EQUIBIAXIAL, Curve.Mode.PLANAR)) {
      for (int step = 0; step <= SCAN_STEPS; step++) {
        Curve test =
            Coverage.testOfSize(mode, 1, foam.isEmpty() ? 0.5 : poisson, size * step / SCAN_STEPS);
        all.add(test.strains(test.points().get(0)));
      }
    }
    return all.stream()
        .map(e -> Deformation.ofStretches(Math.exp(e[0]), Math.exp(e[1]), Math.exp(e[2])))
        .toList();
  }

  private String bulkConstant() {
    return ",d1=" + Numbers.brief(2 / bulkModulus);
  }

  private static List<Material> powerLaws(
      List<Difference> data, String name, IntFunction<String> ofTerm, String last) {
    if (data.isEmpty()) {
      return List.of();
    }
    LawRegression regression = new LawRegression(data);
    return IntStream.rangeClosed(1, LawRegression.MAX_TERMS)
        .mapToObj(regression::ogden)
        .sorted(Comparator.comparingDouble(LawRegression.Terms::error))
        .map(
            terms ->
                IntStream.rangeClosed(1, terms.moduli().length)
                    .mapToObj(
                        i ->
                            "mu"
                                + i
                                + "="
                                + Numbers.brief(terms.moduli()[i - 1])
                                + ",alpha"
                                + i
                                + "="
                                + Numbers.brief(terms.exponents()[i - 1])
                                + ofTerm.apply(i))
                    .collect(Collectors.joining(",", name, last)))
        .flatMap(ClassicalData::parse)
        .toList();
  }

  private static Stream<Material> parse(String law) {
    try {
      return Stream.of(Laws.parse(law));
    } catch (BadInputException noValidMaterial) {
      return Stream.empty();
    }
  }
}
