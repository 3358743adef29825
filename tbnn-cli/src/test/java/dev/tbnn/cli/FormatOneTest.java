package dev.tbnn.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tbnn.model.Model;
import dev.tbnn.model.Variant;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** These directories are frozen. No release may change them, and every release must open them. */
class FormatOneTest {
  @ParameterizedTest
  @EnumSource(Variant.class)
  void opensWholeAndGivesItsStresses(Variant variant) throws IOException {
    Path directory = Run.ROOT.resolve("tbnn-cli/src/test/resources/format-1").resolve(variant.id());
    Model model = Model.load(directory);
    assertThat(model.variant()).isEqualTo(variant);
    assertThat(model.stressUnit()).contains("kPa");
    assertThat(model.training()).containsKeys("command", "seed", "data_sha256");
    assertThat(model.scores()).containsKey("validation_rmse");
    Run frozen = new Run(0, Files.readString(directory.resolve("stresses.csv")), "");
    Run now = Run.ok("eval", directory, directory.resolve("stresses.csv"));
    for (String column : List.of("S11", "S22", "S33", "S12", "S13", "S23", "in_domain")) {
      assertThat(now.column(column)).containsExactly(frozen.column(column), within(1e-11));
    }
  }
}
