package dev.tbnn.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.tbnn.api.Deformation;
import dev.tbnn.api.Materials;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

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
