package dev.tbnn.model.export;

import dev.tbnn.api.Deformation;
import dev.tbnn.api.Moduli;
import dev.tbnn.api.Result;
import dev.tbnn.api.Symmetry;
import dev.tbnn.api.io.Numbers;
import dev.tbnn.model.Model;
import java.util.HashMap;
import java.util.Map;

/**
 * The cards that a deck needs for one model. All that belongs elsewhere in the deck is a comment.
 */
final class DeckLines {
  /** Abaqus's own hourglass stiffness for solids, over the shear modulus. */
  private static final double HOURGLASS = 0.005;

  /** The greatest K / μ that is advised for Abaqus/Explicit. */
  private static final double EXPLICIT_BULK = 100;

  private DeckLines() {}

  static String of(FortranExport.Host host, String name, Model model) {
    Moduli moduli = model.moduli();
    Result rest = model.evaluate(new Deformation());
    boolean symmetric = model.hasSymmetricTangent();
    boolean anisotropic = model.symmetry() != Symmetry.ISOTROPIC;
    Map<String, String> slots = new HashMap<>();
    slots.put("UNIT", unit(model));
    slots.put(
        "DECK_NAME",
        host != FortranExport.Host.CALCULIX || name.startsWith("USER") ? name : "USER_" + name);
    slots.put("UNSYMM", symmetric ? "" : ", UNSYMM");
    slots.put("STEP_UNSYMM", symmetric ? "" : " and UNSYMM=YES");
    slots.put("ORIENTED", anisotropic ? "1" : "0");
    slots.put(
        "AXES",
        anisotropic
            ? "** It is "
                + model.symmetry().id()
                + ". Give its section an ORIENTATION, or make constant 3 zero for the global"
                + " axes.\n"
            : "");
    slots.put(
        "HYBRID",
        model.parts().isPresent()
            ? "** For hybrid elements, add HYBRID FORMULATION=TOTAL to *USER MATERIAL and make"
                + " constant 1 one."
            : "** This model couples shape and volume. Use it with elements that are not hybrid.");
    slots.put(
        "HYBRID_ELEMENTS",
        moduli.isNearlyIncompressible()
            ? "** It is nearly incompressible, so solids should be hybrid, such as C3D8H."
            : "** It is compressible, so elements need not be hybrid.");
    slots.put("HOURGLASS", brief(HOURGLASS * moduli.shear()));
    slots.put("SHEAR_13", brief(5.0 / 6 * rest.tangent(4, 4)));
    slots.put("SHEAR_23", brief(5.0 / 6 * rest.tangent(5, 5)));
    slots.put("SECTION_POISSON", Numbers.decimals(Math.min(0.5, moduli.poisson()), 3));
    slots.put(
        "THICKNESS",
        moduli.isNearlyIncompressible()
            ? "** Plane stress elements may keep their volume, which suits this model."
            : "** Plane stress elements may keep their volume, which puts this model's forces off"
                + " by J.");
    slots.put("WAVE_MODULUS", brief(waveModulus(moduli.bulk(), moduli)));
    slots.put("BULK", bulkAdvice(moduli));
    return Template.fill(host.id() + ".inp", slots);
  }

  static String unit(Model model) {
    return Template.comment(model.stressUnit().orElse("that of the training data"));
  }

  private static String bulkAdvice(Moduli moduli) {
    String own =
        "** The bulk modulus is "
            + brief(moduli.bulk() / moduli.shear())
            + " times the shear modulus";
    double lower = EXPLICIT_BULK * moduli.shear();
    return moduli.bulk() < 1.01 * lower
        ? own + ", which suits an explicit analysis."
        : own
            + ". Unless the part is confined,\n"
            + "** train again with a Poisson's ratio of 0.495: the increment is then "
            + Numbers.brief(
                Math.sqrt(waveModulus(moduli.bulk(), moduli) / waveModulus(lower, moduli)), 2)
            + " times as long.";
  }

  private static double waveModulus(double bulk, Moduli moduli) {
    return bulk + 4 * moduli.shear() / 3;
  }

  private static String brief(double value) {
    return Numbers.brief(value, 4);
  }
}
