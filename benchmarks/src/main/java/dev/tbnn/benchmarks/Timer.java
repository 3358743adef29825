package dev.tbnn.benchmarks;

import dev.tbnn.api.io.Numbers;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Times JMH benchmarks and whole processes, and prints table rows. */
final class Timer {
  static final Path WORK = Path.of("benchmarks", "target", "work");
  static final String VECTOR = "--add-modules=jdk.incubator.vector";

  /**
   * The time and the allocation of an operation, in the best round: a shared machine only ever adds
   * time.
   */
  record Cost(double nanoseconds, double bytes) {}

  private Timer() {}

  /** The options for one benchmark method, and its parameters as pairs of name and value. */
  static ChainedOptionsBuilder method(String name, String... parameters) {
    ChainedOptionsBuilder options =
        new OptionsBuilder()
            .include("\\." + name + "$")
            .forks(1)
            .mode(Mode.AverageTime)
            .timeUnit(TimeUnit.NANOSECONDS)
            .warmupIterations(3)
            .warmupTime(TimeValue.seconds(1))
            .measurementIterations(15)
            .measurementTime(TimeValue.milliseconds(200))
            .addProfiler(GCProfiler.class)
            .jvmArgs(VECTOR)
            .verbosity(VerboseMode.SILENT)
            .shouldFailOnError(true);
    for (int at = 0; at < parameters.length; at += 2) {
      options.param(parameters[at], parameters[at + 1]);
    }
    return options;
  }

  static Cost cost(ChainedOptionsBuilder options) {
    try {
      RunResult result = new Runner(options.build()).runSingle();
      return new Cost(
          result.getPrimaryResult().getStatistics().getMin(),
          Objects.requireNonNull(result.getSecondaryResults().get("gc.alloc.rate.norm"))
              .getStatistics()
              .getMin());
    } catch (RunnerException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Runs a shell command in the checkout, with $W as a scratch folder, and gives its output. */
  static String shell(String command) {
    try {
      ProcessBuilder builder =
          new ProcessBuilder("sh", "-ec", command)
              .redirectError(Files.createDirectories(WORK).resolve("log").toFile());
      builder.environment().put("W", WORK.toString());
      Process process = builder.start();
      String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      if (process.onExit().join().exitValue() != 0) {
        throw new IllegalStateException(
            command + " failed: " + Files.readString(WORK.resolve("log")));
      }
      return output.strip();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The number that a command prints. */
  static double number(String command) {
    return Double.parseDouble(shell(command));
  }

  /** The median seconds of so many runs of a command. */
  static double seconds(int runs, String command) {
    return IntStream.range(0, runs)
        .mapToDouble(
            run -> {
              long start = System.nanoTime();
              shell(command + " >/dev/null");
              return (System.nanoTime() - start) / 1e9;
            })
        .sorted()
        .toArray()[runs / 2];
  }

  static void heading(String... cells) {
    System.out.println();
    row((Object[]) cells);
    row(Collections.nCopies(cells.length, "---").toArray());
  }

  static void row(Object... cells) {
    System.out.println(
        Stream.of(cells)
            .map(cell -> cell instanceof Double value ? Numbers.brief(value, 3) : cell.toString())
            .collect(Collectors.joining(" | ", "| ", " |")));
  }
}
