package dev.tbnn.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** What one command did. */
record Run(int status, String out, String err) {
  static final Path ROOT = Path.of(System.getProperty("tbnn.root")).normalize();

  static Run of(Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status =
        Main.run(
            new Terminal(out, err, false),
            Stream.of(arguments).map(Object::toString).toArray(String[]::new));
    return new Run(status, out.toString(), err.toString());
  }

  /** A command that must succeed. */
  static Run ok(Object... arguments) {
    Run run = of(arguments);
    assertThat(run.status).as(run.err).isZero();
    return run;
  }

  /** The message of a command that must be refused as bad input. */
  static String refused(Object... arguments) {
    Run run = of(arguments);
    assertThat(run.status).as(run.err).isEqualTo(2);
    assertThat(run.err).doesNotContain("Exception");
    return run.err;
  }

  /** The command in a JVM of its own. */
  static ProcessBuilder process(List<String> jvmOptions, Object... arguments) {
    List<String> command =
        new ArrayList<>(
            List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
    command.addAll(jvmOptions);
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
    Stream.of(arguments).map(Object::toString).forEach(command::add);
    return new ProcessBuilder(command).redirectErrorStream(true);
  }

  /** Runs a process to its end. Both of its streams come as {@link #out}. */
  static Run of(ProcessBuilder builder) throws IOException, InterruptedException {
    Process process = builder.redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    return new Run(process.waitFor(), output, "");
  }

  /** Skips the test unless a command succeeds. In CI the test goes on, and fails. */
  static void require(String... command) throws InterruptedException {
    boolean present;
    try {
      present = of(new ProcessBuilder(command)).status == 0;
    } catch (IOException absent) {
      present = false;
    }
    assumeTrue(
        present || System.getenv("CI") != null, String.join(" ", command) + " does not run here");
  }

  static Path model(String name) {
    return ROOT.resolve("models").resolve(name);
  }

  /** A file beside the checkout. Where it is absent the test is skipped, but in CI it fails. */
  static Path shared(String name) {
    Path file = ROOT.resolveSibling("shared").resolve(name);
    assumeTrue(Files.exists(file) || System.getenv("CI") != null, "../shared is absent");
    return file;
  }

  /** A column of the table on standard output. */
  double[] column(String name) {
    int at = List.of(out.lines().findFirst().orElseThrow().split(",")).indexOf(name);
    return out.lines()
        .skip(1)
        .mapToDouble(line -> Double.parseDouble(line.split(",")[at]))
        .toArray();
  }
}
