package dev.tbnn.benchmarks;

import static dev.tbnn.benchmarks.Timer.cost;
import static dev.tbnn.benchmarks.Timer.heading;
import static dev.tbnn.benchmarks.Timer.method;
import static dev.tbnn.benchmarks.Timer.number;
import static dev.tbnn.benchmarks.Timer.row;
import static dev.tbnn.benchmarks.Timer.seconds;
import static dev.tbnn.benchmarks.Timer.shell;

import dev.tbnn.api.io.Numbers;
import dev.tbnn.api.io.OutputFiles;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;

/** Runs the comparisons one after another, and prints their tables. */
public final class Suite {
  private static final String POTENTIAL = "gent/rivlin-pot";
  private static final String SPLIT = "treloar";
  private static final String TORCH = "/usr/bin/python3 benchmarks/src/main/python/baseline.py ";
  private static final String FORTRAN =
      "gfortran -O3 -march=native -o $W/program benchmarks/src/main/fortran/";

  /**
   * The multiply-adds of 3 × 30's linear layers: one row through the first, four forward and one
   * back through the next two, and four through the last.
   */
  private static final int LINEAR = 90 + 5 * 2 * 900 + 4 * 30;

  /** With those of each neuron: 26 in softplus, and 6 in the Hessian. */
  private static final int ALL = LINEAR + 90 * (26 + 6);

  private Suite() {}

  /** Takes the names of the tables, or none for all. */
  public static void main(String[] arguments) {
    Map<String, Runnable> tables =
        Map.of(
            "hosts",
            HostTables::print,
            "evaluation",
            Suite::evaluation,
            "platforms",
            Suite::platforms,
            "training",
            Suite::training,
            "commands",
            Suite::commands,
            "solve",
            Suite::solve);
    for (String name :
        arguments.length > 0
            ? List.of(arguments)
            : List.of("hosts", "evaluation", "platforms", "training", "commands", "solve")) {
      tables
          .getOrDefault(
              name,
              () -> System.err.println(name + " is none of " + new TreeSet<>(tables.keySet())))
          .run();
    }
  }

  private static ChainedOptionsBuilder material(String call, String model, String route) {
    return method(call, "model", model, "route", route);
  }

  private static void nameBlas() {
    System.out.println();
    System.out.println("PyTorch's BLAS: " + shell(TORCH + "blas"));
  }

  private static void evaluation() {
    nameBlas();
    shell("./tbnn export models/" + POTENTIAL + " --force --to pytorch --out $W/net.safetensors");
    double torch = number(TORCH + "batched $W/net.safetensors");
    Map<String, Double> routes = new LinkedHashMap<>();
    for (String route : List.of("vector", "plain")) {
      for (String call : List.of("batch", "single")) {
        routes.put(
            call + " call, " + route + " kernel",
            cost(material(call, POTENTIAL, route)).nanoseconds());
      }
    }
    routes.put(
        "exported Fortran",
        HostTables.exported("models/" + POTENTIAL, "calculix", "-O3 -march=native"));
    routes.put(
        "plain second-order jets", cost(material("single", POTENTIAL, "jets")).nanoseconds());
    routes.put("PyTorch autograd, batched", torch);
    routes.put("PyTorch autograd, point by point", number(TORCH + "pointwise $W/net.safetensors"));
    routes.put("SameDiff, batched", cost(method("sameDiff")).nanoseconds());
    routes.put(
        "Deeplearning4j, batched, the value alone", cost(method("valueInABatch")).nanoseconds());
    routes.put(
        "Deeplearning4j, one point, the value alone",
        cost(method("valueAtOnePoint")).nanoseconds());
    double peak = peak(1);
    heading(
        "3 × 30 potential",
        "ns a point",
        "speed over batched PyTorch",
        "% of the peak of " + Numbers.brief(2 / peak, 3) + " GFLOP/s",
        "the linear layers alone");
    routes.forEach(
        (name, time) ->
            row(
                name,
                time,
                torch / time,
                name.contains("kernel") ? (Object) (100 * ALL * peak / time) : "",
                name.contains("kernel") ? (Object) (100 * LINEAR * peak / time) : ""));
  }

  /** The nanoseconds of a multiply-add on each core, with so many at work, at the best width. */
  private static double peak(int cores) {
    return IntStream.of(2, 4, 8).mapToDouble(lanes -> peak(cores, lanes)).min().orElseThrow();
  }

  private static double peak(int cores, int lanes) {
    shell(FORTRAN + "peak.f90 -cpp -mprefer-vector-width=512 -DCOUNT=" + 12 * lanes);
    return IntStream.range(0, 3)
        .mapToDouble(
            run ->
                shell("$W/program & ".repeat(cores) + "wait")
                    .lines()
                    .mapToDouble(Double::parseDouble)
                    .average()
                    .orElseThrow())
        .min()
        .orElseThrow();
  }

  private static void platforms() {
    heading(
        "JVM",
        "3 × 30 single, ns",
        "3 × 30 batch, ns",
        "3 × 30 plain, ns",
        "split-pot batch, ns",
        "most bytes a point");
    for (String home :
        Stream.of(System.getProperty("java.home"), System.getenv("OTHER_JAVA_HOME"))
            .filter(Objects::nonNull)
            .toList()) {
      for (String flag : List.of("-XX:+UseCompressedOops", "-XX:UseAVX=2")) {
        List<Timer.Cost> costs =
            Stream.of(
                    material("single", POTENTIAL, "vector"),
                    material("batch", POTENTIAL, "vector"),
                    material("single", POTENTIAL, "plain"),
                    material("batch", SPLIT, "vector"))
                .map(options -> cost(options.jvm(home + "/bin/java").jvmArgs(Timer.VECTOR, flag)))
                .toList();
        row(
            "Java "
                + shell("'" + home + "/bin/java' --version").split("[ .]", 3)[1]
                + (flag.contains("AVX") ? ", AVX2" : ""),
            costs.get(0).nanoseconds(),
            costs.get(1).nanoseconds(),
            costs.get(2).nanoseconds(),
            costs.get(3).nanoseconds(),
            String.format(
                Locale.ROOT,
                "%.1f",
                costs.stream().mapToDouble(Timer.Cost::bytes).max().orElseThrow()));
      }
    }
    heading("work", "gain from a second thread");
    row("the peak", 2 * peak(1) / peak(2));
    for (String model : List.of(POTENTIAL, SPLIT)) {
      row(
          "`" + model + "`, batch call",
          2
              * cost(material("batch", model, "vector")).nanoseconds()
              / cost(material("batch", model, "vector").threads(2)).nanoseconds());
    }
  }

  private static void training() {
    nameBlas();
    shell("./tbnn sample gent >$W/gent.csv");
    double protocol = seconds(1, TORCH + "protocol $W/gent.csv >$W/epoch; true");
    double ours = cost(method("epoch", "optimizer", "adam")).nanoseconds();
    heading("one Adam epoch", "µs", "cost over ours");
    BiConsumer<String, Double> epoch = (name, time) -> row(name, time / 1e3, time / ours);
    epoch.accept("ours", ours);
    epoch.accept("PyTorch", number("cat $W/epoch"));
    epoch.accept("Deeplearning4j", cost(method("epoch", "optimizer", "dl4j")).nanoseconds());
    heading("whole process", "s", "speed over PyTorch");
    BiConsumer<String, Double> process = (name, time) -> row(name, time, protocol / time);
    process.accept("the paper's protocol in PyTorch, 100 Gent points", protocol);
    String train = "./tbnn train --force --out $W/model ";
    process.accept("`train` on those points", seconds(3, train + "--data $W/gent.csv"));
    String curves = System.getenv("TRELOAR");
    if (curves != null) {
      process.accept(
          "`train` on Treloar's curves",
          seconds(
              3,
              train
                  + "--uniaxial \"$TRELOAR/uniaxial.csv\" --equibiaxial"
                  + " \"$TRELOAR/equibiaxial.csv\" --planar \"$TRELOAR/planar.csv\""));
    }
  }

  private static void commands() {
    heading("whole process", "s");
    row("`eval` on four states", seconds(3, "./tbnn eval models/treloar examples/states.csv"));
    row("`path`, uniaxial", seconds(3, "./tbnn path models/treloar --load uniaxial --to 5"));
    shell(
        "awk 'BEGIN { print \"F11,F22,F33\"; for (i = 0; i < 1e6; i++) print 1 + i / 4e6"
            + " \",0.97,0.93\" }' >$W/many.csv");
    row(
        "`eval` on a million states, 128 MB heap",
        seconds(1, "TBNN_JAVA_OPTS=-Xmx128m ./tbnn eval models/" + POTENTIAL + " $W/many.csv"));
    shell(
        "./tbnn sample gent --points 100000 >$W/100000.csv; ./tbnn sample gent --points 10000"
            + " >$W/10000.csv");
    for (String variant : List.of("split-pot", "rivlin-pot")) {
      for (int points : new int[] {10_000, 100_000}) {
        row(
            "`train` " + variant + " on " + points + " points, 1 GB heap",
            seconds(
                1,
                "TBNN_JAVA_OPTS=-Xmx1g ./tbnn train --force --out $W/model --variant "
                    + variant
                    + " --data $W/"
                    + points
                    + ".csv"));
      }
    }
  }

  private static void solve() {
    heading("twisted block", "unknowns", "s");
    for (int divisions : new int[] {16, 24, 36}) {
      String name = "block" + divisions;
      OutputFiles.writeText(
          Timer.WORK.resolve(name + ".inp"), out -> TwistedBlock.write(divisions, "C3D8", out));
      int unknowns = 3 * (divisions + 1) * (divisions + 1) * (divisions + 1);
      int runs = divisions == 16 ? 3 : 1;
      if (divisions == 16) {
        row(
            "CalculiX, its own law",
            unknowns,
            seconds(runs, "cd $W; OMP_NUM_THREADS=2 ccx " + name));
      }
      row(
          "`solve`, C3D8 in `mooney-rivlin/split-pot`",
          unknowns,
          solve(runs, name, "mooney-rivlin/split-pot"));
      if (divisions == 16) {
        OutputFiles.writeText(
            Timer.WORK.resolve("rubber.inp"), out -> TwistedBlock.write(divisions, "C3D8H", out));
        row("`solve`, C3D8H in `treloar`", unknowns, solve(runs, "rubber", "treloar"));
      }
    }
  }

  private static double solve(int runs, String deck, String model) {
    return seconds(
        runs,
        "TBNN_JAVA_OPTS=-Xmx4g ./tbnn solve $W/"
            + deck
            + ".inp --threads 2 --material models/"
            + model
            + " --out $W/results");
  }
}
