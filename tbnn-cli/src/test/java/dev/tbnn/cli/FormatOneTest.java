package dev.tbnn.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tbnn.model.Guarantee;
import dev.tbnn.model.Model;
import dev.tbnn.model.Variant;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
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

  /**
   * Neurons on all six inputs, and linear terms of both signs. The network is its export in that
   * release.
   */
  @Test
  void aCoupledSplitPotIsSavedExportedAndImportedAsBefore(@TempDir Path folder) throws IOException {
    Path directory = Run.ROOT.resolve("tbnn-cli/src/test/resources/format-1/split-pot-coupled");
    Model model = Model.load(directory);
    assertThat(model.layers()).containsExactly(6, 8, 1);
    assertThat(model.guarantee()).isEqualTo(Guarantee.NONE);
    assertThat(model.parts()).isEmpty();
    model.save(folder.resolve("saved"), false);
    Run.ok("export", directory, "--to", "pytorch", "--out", folder.resolve("net.safetensors"));
    Run.ok(
        "import",
        directory.resolve("net.safetensors"),
        "--variant",
        "split-pot",
        "--out",
        folder.resolve("imported"));
    Run frozen = new Run(0, Files.readString(directory.resolve("stresses.csv")), "");
    for (Path same : List.of(directory, folder.resolve("saved"), folder.resolve("imported"))) {
      Run now = Run.ok("eval", same, directory.resolve("stresses.csv"));
      for (String column : List.of("energy", "S11", "S23", "D11", "D12", "D45")) {
        assertThat(now.column(column)).containsExactly(frozen.column(column), within(1e-11));
      }
    }
    assertThat(numbers(folder.resolve("net.safetensors")))
        .containsExactly(numbers(directory.resolve("net.safetensors")), within(1e-12));
  }

  private static double[] numbers(Path safetensors) throws IOException {
    ByteBuffer bytes =
        ByteBuffer.wrap(Files.readAllBytes(safetensors)).order(ByteOrder.LITTLE_ENDIAN);
    DoubleBuffer numbers = bytes.position(8 + (int) bytes.getLong()).asDoubleBuffer();
    return IntStream.range(0, numbers.limit()).mapToDouble(numbers::get).toArray();
  }
}
