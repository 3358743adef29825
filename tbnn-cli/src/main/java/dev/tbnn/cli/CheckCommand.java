package dev.tbnn.cli;

import dev.tbnn.api.Material;
import dev.tbnn.api.Moduli;
import dev.tbnn.api.check.Finding;
import dev.tbnn.api.check.MaterialChecker;
import dev.tbnn.api.io.Numbers;
import dev.tbnn.cli.report.StabilitySummary;
import dev.tbnn.cli.write.TextTable;
import dev.tbnn.model.json.JsonText;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "check",
    description =
        "Check that stress, tangent and energy are consistent, and scan for the limits of"
            + " stability.",
    footer = {
      "",
      "Only an inconsistency gives exit status 1: most laws lose stability somewhere.",
      "Example: tbnn check models/gent/rivlin-pot"
    })
final class CheckCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Mixin private MaterialArgument material;

  @Option(names = "--json", description = "Write JSON.")
  private boolean json;

  CheckCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    Material checked = material.load(terminal);
    List<Finding> findings = MaterialChecker.consistency(checked);
    boolean passed = findings.stream().allMatch(Finding::passed);
    terminal.print(json ? json(checked, findings, passed) : text(checked, findings));
    return passed ? ExitStatus.DONE : ExitStatus.FAILED;
  }

  private String text(Material checked, List<Finding> findings) {
    TextTable table = new TextTable("check", "error", "limit", "result", "worst at");
    for (Finding finding : findings) {
      table.row(
          finding.name(),
          Numbers.brief(finding.error(), 2),
          Numbers.brief(finding.tolerance(), 2),
          finding.passed() ? "ok" : "FAILED",
          finding.where());
    }
    return table
        + "\n"
        + StabilitySummary.of(checked).text()
        + (checked.hasSymmetricTangent()
            ? "The tangent is symmetric.\n"
            : "There is no energy, and the tangent needs a non-symmetric solver.\n");
  }

  private String json(Material checked, List<Finding> findings, boolean passed) {
    Moduli moduli = checked.moduli();
    return JsonText.pretty(
        JsonText.object(
            "material",
            material.name(),
            "passed",
            passed,
            "symmetry",
            checked.symmetry().id(),
            "has_energy",
            checked.hasEnergy(),
            "symmetric_tangent",
            checked.hasSymmetricTangent(),
            "shear_modulus",
            moduli.shear(),
            "bulk_modulus",
            moduli.bulk(),
            "poisson_ratio",
            moduli.poisson(),
            "stability",
            StabilitySummary.of(checked).json(),
            "checks",
            findings.stream().map(CheckCommand::json).toList()));
  }

  private static Map<String, Object> json(Finding finding) {
    return JsonText.object(
        "name", finding.name(),
        "passed", finding.passed(),
        "error", finding.error(),
        "tolerance", finding.tolerance(),
        "worst_at", finding.where());
  }
}
