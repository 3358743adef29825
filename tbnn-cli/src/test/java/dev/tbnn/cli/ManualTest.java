package dev.tbnn.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.tbnn.api.Deformation;
import dev.tbnn.api.Materials;
import dev.tbnn.cli.write.Flags;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ManualTest {
  @Test
  void theReadmesJavaIsCutFromAProgramThatRuns() throws Exception {
    String readme = Files.readString(Run.ROOT.resolve("README.md"));
    String snippet = readme.split("```java\n")[1].split("```")[0];
    assertThat(Run.ROOT.resolve("examples/UseAModel.java")).content().contains(snippet.indent(4));
    Run run =
        Run.of(
            new ProcessBuilder(
                    Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                    "-cp",
                    System.getProperty("java.class.path"),
                    "examples/UseAModel.java")
                .directory(Run.ROOT.toFile()));
    double exact =
        Materials.load("gent")
            .evaluate(Deformation.of(1.1, 0.2, 0, 0, 0.95, 0, 0, 0, 1))
            .cauchyStress()[0];
    assertThat(Double.parseDouble(run.out().split(" ")[0])).isCloseTo(exact, withinPercentage(1));
  }

  @Test
  void thePageFromJavaIsCutFromAProgramThatRuns(@TempDir Path out) throws Exception {
    Path program = Run.ROOT.resolve("examples/workflow/src/main/java/example/Workflow.java");
    String[] parts = Files.readString(Run.ROOT.resolve("docs/from-java.md")).split("```java\n");
    assertThat(Stream.of(parts).skip(1).map(part -> part.split("```")[0].indent(4)))
        .hasSizeGreaterThan(7)
        .allSatisfy(snippet -> assertThat(program).content().contains(snippet));
    Run run =
        Run.of(
            new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                program.toString(),
                Run.ROOT.resolve("examples").toString(),
                out.toString()));
    assertThat(run.out()).contains("UMAT: 0.", "batch: 0 failed", "deck: solved");
    assertThat(out.resolve("rubber.f")).content().contains("subroutine umat");
  }

  @Test
  void theLibrariesNameNoFlagAndEachArgumentThatTheyNameHasOne() throws IOException {
    String help =
        Stream.of("train", "curve", "solve", "study", "sample", "export", "path")
            .map(command -> Run.ok(command, "--help").out())
            .collect(Collectors.joining());
    for (String module :
        List.of("material-api", "tbnn-material", "tbnn-training", "tbnn-data", "fe-demo")) {
      try (Stream<Path> files = Files.walk(Run.ROOT.resolve(module).resolve("src/main/java"))) {
        for (Path file : files.filter(Files::isRegularFile).toList()) {
          String source = Files.readString(file).replaceAll("\"\\s+\\+ \"", "");
          assertThat(source).as(file.toString()).doesNotContainPattern("[\" ]--[a-z]+[ .,\"]");
          Pattern.compile("`[^`\"]+`(?=[^\\w])")
              .matcher(source)
              .results()
              .forEach(
                  argument ->
                      assertThat(help)
                          .as(file + ": " + argument.group())
                          .containsPattern(
                              Pattern.quote(Flags.translate(argument.group()).split(" ")[0])
                                  + "\\b"));
        }
      }
    }
  }

  @Test
  void everyLinkLeadsToAFile() throws IOException {
    try (Stream<Path> docs = Files.list(Run.ROOT.resolve("docs"))) {
      for (Path page :
          Stream.concat(docs, Stream.of(Run.ROOT.resolve("README.md")))
              .filter(file -> file.toString().endsWith(".md"))
              .toList()) {
        Pattern.compile("]\\(([^):#]+)(#[^)]*)?\\)")
            .matcher(Files.readString(page))
            .results()
            .forEach(link -> assertThat(page.resolveSibling(link.group(1))).exists());
      }
    }
  }
}
