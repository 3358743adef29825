package dev.tbnn.training;

import dev.tbnn.api.Deformation;
import dev.tbnn.api.Material;
import dev.tbnn.api.Moduli;
import dev.tbnn.api.Symmetry;
import dev.tbnn.api.check.Stability;
import dev.tbnn.training.internal.classical.ClassicalData;
import dev.tbnn.training.internal.directions.FibreLaws;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A classical law, fitted by least squares for comparison with a model.
 *
 * @param law {@code Ogden}, {@code Yeoh}, {@code Ogden-Hill}, {@code Holzapfel-Ogden} or {@code
 *     Gasser-Ogden-Holzapfel}
 * @param material the fit. Its name holds its constants, as Abaqus defines them.
 * @param stable whether it is Drucker-stable at the data's states, and in the three standard tests
 *     up to the same Ī₁
 */
public record ClassicalFit(String law, Material material, boolean stable) {
  /**
   * Fits Ogden's and Yeoh's laws, or for a Poisson's ratio below 0.45 the Ogden-Hill foam. Of one
   * to three terms, the closest stable fit is taken, or else the closest.
   *
   * @param moduli their bulk modulus and Poisson's ratio serve where the curves give none
   */
  public static List<ClassicalFit> ofCurves(List<Curve> curves, Moduli moduli) {
    return of(ClassicalData.ofCurves(curves, moduli));
  }

  /**
   * For an anisotropic material, fits the laws of Holzapfel and Ogden and of Gasser, Ogden and
   * Holzapfel instead. Their stability is judged at the data's states.
   */
  public static List<ClassicalFit> ofCurves(List<Curve> curves, Moduli moduli, Symmetry symmetry) {
    return symmetry == Symmetry.ISOTROPIC
        ? ofCurves(curves, moduli)
        : of(FibreLaws.ofCurves(curves, moduli.bulk(), symmetry));
  }

  /**
   * Fits those two laws to the deviatoric stress of tensor data. A cubic material is compared with
   * the isotropic laws.
   */
  public static List<ClassicalFit> ofTensors(
      List<DataPoint> points, Moduli moduli, Symmetry symmetry) {
    if (symmetry == Symmetry.ISOTROPIC || symmetry == Symmetry.CUBIC) {
      return ofTensors(points, moduli);
    }
    return of(FibreLaws.ofTensors(points, moduli.bulk(), symmetry));
  }

  private static List<ClassicalFit> of(FibreLaws laws) {
    return Stream.of(
            best("Holzapfel-Ogden", laws.holzapfelOgden(), laws.states()),
            best("Gasser-Ogden-Holzapfel", laws.gasserOgdenHolzapfel(), laws.states()))
        .flatMap(Optional::stream)
        .toList();
  }

  /** Fits Ogden's law, Yeoh's and the Ogden-Hill foam to tensor data. */
  public static List<ClassicalFit> ofTensors(List<DataPoint> points, Moduli moduli) {
    return of(ClassicalData.ofTensors(points, moduli));
  }

  private static List<ClassicalFit> of(ClassicalData data) {
    List<Deformation> states = data.statesToBeStableAt();
    return Stream.of(
            best("Ogden", data.ogden(), states),
            best("Yeoh", data.yeoh(), states),
            best("Ogden-Hill", data.ogdenHill(), states))
        .flatMap(Optional::stream)
        .toList();
  }

  private static Optional<ClassicalFit> best(
      String law, List<Material> closestFirst, List<Deformation> states) {
    return closestFirst.stream()
        .filter(material -> Stability.isDruckerStable(material, states))
        .findFirst()
        .map(material -> new ClassicalFit(law, material, true))
        .or(
            () ->
                closestFirst.stream()
                    .findFirst()
                    .map(material -> new ClassicalFit(law, material, false)));
  }
}
