package dev.tbnn.cli.report;

import dev.tbnn.api.Material;
import dev.tbnn.api.Moduli;
import dev.tbnn.api.Symmetry;
import dev.tbnn.api.check.PathLimits;
import dev.tbnn.api.check.RegionScan;
import dev.tbnn.api.check.Stability;
import dev.tbnn.api.io.Numbers;
import dev.tbnn.cli.write.TextTable;
import dev.tbnn.model.Guarantee;
import dev.tbnn.model.Model;
import dev.tbnn.model.json.JsonText;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;

/**
 * A material's moduli and limits, for the terminal, for JSON and for its report.
 *
 * @param material the material
 * @param paths its limits along the standard tests
 * @param inside strong ellipticity over its training region
 * @param beyond the same at 1.5 times those strains
 */
public record StabilitySummary(
    Material material, List<PathLimits> paths, RegionScan inside, RegionScan beyond) {
  private static final double BEYOND = 1.5;

  public static StabilitySummary of(Material material) {
    return new StabilitySummary(
        material,
        Stability.paths(material),
        Stability.region(material, 1),
        Stability.region(material, BEYOND));
  }

  public static String moduli(Material material) {
    Moduli moduli = material.moduli();
    String unit = material.stressUnit().map(name -> " " + name).orElse("");
    return (material.symmetry() == Symmetry.ISOTROPIC
            ? "At rest"
            : "It is " + material.symmetry().id() + ". At rest, as means over all directions,")
        + " mu = "
        + Numbers.brief(moduli.shear(), 5)
        + unit
        + ", K = "
        + Numbers.brief(moduli.bulk(), 5)
        + unit
        + ", Poisson's ratio = "
        + Numbers.decimals(moduli.poisson(), 4)
        + ".";
  }

  TextTable table() {
    TextTable table =
        new TextTable(
            "test", "load", "scanned to", "trained to", "Drucker stability", "strong ellipticity");
    for (PathLimits path : paths) {
      table.row(
          path.name(),
          path.load().quantity(),
          Numbers.brief(path.end()),
          material instanceof Model ? Numbers.brief(path.trained().orElse(path.end()), 3) : "-",
          verdict(path.drucker()),
          verdict(path.ellipticity()));
    }
    return table;
  }

  /** The sentences under the table. */
  List<String> findings() {
    List<String> lines = new ArrayList<>();
    if (material instanceof Model model) {
      lines.add("Over the training region " + describe(inside));
      lines.add("At 1.5 times its strains " + describe(beyond));
      lines.add(
          switch (model.guarantee()) {
            case ALL_STATES -> "It is Drucker-stable at every state, by construction.";
            case CONSTANT_VOLUME -> "At constant volume it is Drucker-stable by construction.";
            case NONE ->
                model.isPolyconvex()
                    ? "It is polyconvex and free of stress at rest by construction, and so strongly"
                        + " elliptic at every state."
                    : "It has no guarantee of stability, so only these scans speak for it.";
          });
    } else {
      lines.add("Over the whole grid " + describe(inside));
    }
    lines.add(moduli(material));
    if (material instanceof Model model
        && model.training().get("fibres") instanceof String fibres) {
      lines.add("Its fibres lie at " + fibres + ".");
    }
    return lines;
  }

  /** The table and the findings. */
  public String text() {
    return table() + String.join("\n", findings()) + "\n";
  }

  /** A limit that was not met is left out. */
  public Map<String, Object> json() {
    return JsonText.object(
        "drucker_guarantee",
        (material instanceof Model model ? model.guarantee() : Guarantee.NONE).id(),
        "polyconvex",
        material instanceof Model model && model.isPolyconvex(),
        "paths",
        paths.stream().map(StabilitySummary::json).toList(),
        "ellipticity_in_region",
        json(inside),
        "ellipticity_beyond_region",
        json(beyond));
  }

  private static Map<String, Object> json(PathLimits path) {
    Map<String, Object> json =
        new LinkedHashMap<>(JsonText.object("test", path.name(), "scanned_to", path.end()));
    path.trained().ifPresent(load -> json.put("trained_to", load));
    path.drucker().ifPresent(load -> json.put("drucker_lost_at", load));
    path.ellipticity().ifPresent(load -> json.put("ellipticity_lost_at", load));
    return json;
  }

  private static Map<String, Object> json(RegionScan scan) {
    return JsonText.object(
        "states", scan.states(), "failures", scan.failures(), "nearest_failure", scan.nearest());
  }

  private static String verdict(OptionalDouble limit) {
    return limit.isEmpty() ? "holds" : "lost at " + Numbers.brief(limit.getAsDouble(), 4);
  }

  private static String describe(RegionScan scan) {
    return scan.states() == 0
        ? "strong ellipticity was not checked, since no state of the grid lies there."
        : scan.failures() == 0
            ? "strong ellipticity holds at all " + scan.states() + " states scanned."
            : "strong ellipticity fails at "
                + scan.failures()
                + " of "
                + scan.states()
                + " states, first at the stretches "
                + scan.nearest().stream()
                    .map(stretch -> Numbers.brief(stretch, 3))
                    .collect(Collectors.joining(", "))
                + ".";
  }
}
