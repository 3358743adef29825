package dev.tbnn.benchmarks;

import static dev.tbnn.benchmarks.Timer.cost;
import static dev.tbnn.benchmarks.Timer.heading;
import static dev.tbnn.benchmarks.Timer.method;
import static dev.tbnn.benchmarks.Timer.number;
import static dev.tbnn.benchmarks.Timer.row;

import dev.tbnn.api.Material;
import dev.tbnn.api.Materials;
import dev.tbnn.api.Symmetry;
import dev.tbnn.api.io.Numbers;
import dev.tbnn.model.Model;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import java.util.function.Function;

/** Times the calls that hosts make, beside a law that is written by hand. */
final class HostTables {
  private HostTables() {}

  static void print() {
    double rubber = cost(method("byHand")).nanoseconds();
    double tissue = cost(method("fibresByHand")).nanoseconds();
    heading("by hand", "ns a point");
    row("Mooney-Rivlin", rubber);
    row("Gasser-Ogden-Holzapfel", tissue);
    heading(
        "material",
        "over",
        "`Umat.call`",
        "without the vector flag",
        "batch call",
        "UMAT",
        "UHYPER",
        "VUMAT");
    for (String material :
        List.of(
            "models/treloar", "models/shoe-foam", "models/myocardium", "mooney-rivlin", "ogden")) {
      Material loaded = Materials.load(material);
      boolean isotropic = loaded.symmetry() == Symmetry.ISOTROPIC;
      double hand = isotropic ? rubber : tissue;
      DoubleFunction<String> cell =
          time -> Numbers.brief(time, 3) + " (" + Numbers.brief(time / hand, 2) + ")";
      Function<String, String> fortran =
          host ->
              loaded instanceof Model && (isotropic || !host.contains("uhyper"))
                  ? cell.apply(exported(material, host, "-O2"))
                  : "";
      row(
          "`" + material + "`",
          isotropic ? "M-R" : "G-O-H",
          cell.apply(cost(method("umatCall", "material", material)).nanoseconds()),
          cell.apply(
              cost(method("umatCall", "material", material).jvmArgs("-Dwithout.the.vector.module"))
                  .nanoseconds()),
          cell.apply(cost(method("jaumannBatch", "material", material)).nanoseconds()),
          fortran.apply("abaqus"),
          fortran.apply("abaqus-uhyper"),
          fortran.apply("abaqus-vumat"));
    }
  }

  /** The nanoseconds of an exported routine, with some flags of the compiler. */
  static double exported(String model, String host, String flags) {
    String routine =
        host.equals("abaqus") ? "UMAT" : host.replace("abaqus-", "").toUpperCase(Locale.ROOT);
    return number(
        "./tbnn export "
            + model
            + " --to "
            + host
            + " --out $W/material.f;"
            + " echo '      implicit real(8) (a-h,o-z)' >$W/vaba_param.inc; gfortran "
            + flags
            + " -D"
            + routine
            + " -o $W/program benchmarks/src/main/fortran/exported.F90 $W/material.f; $W/program");
  }
}
