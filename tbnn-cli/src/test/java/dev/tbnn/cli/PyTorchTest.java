package dev.tbnn.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tbnn.api.BadInputException;
import dev.tbnn.api.Deformation;
import dev.tbnn.api.Materials;
import dev.tbnn.model.Model;
import dev.tbnn.model.Variant;
import dev.tbnn.model.export.PyTorch;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PyTorchTest {
  @TempDir Path folder;

  @Test
  void theReferenceNetworkGivesWhatAutogradGives() throws IOException {
    Path table = Run.shared("reference/pytorch/rivlin-pot.csv");
    Run.ok(
        "import",
        table.resolveSibling("rivlin-pot.safetensors"),
        "--variant",
        "rivlin-pot",
        "--out",
        folder);
    Run expected = new Run(0, Files.readString(table), "");
    Run actual = Run.ok("eval", folder, table);
    for (String column : expected.out().lines().findFirst().orElseThrow().split(",")) {
      assertThat(actual.column(column)).containsExactly(expected.column(column), within(1e-9));
    }
  }

  @ParameterizedTest
  @EnumSource(Variant.class)
  void aModelComesBackFromItsExport(Variant variant) {
    Path file = folder.resolve("net.safetensors");
    Run.ok("export", Run.model("gent/" + variant.id()), "--to", "pytorch", "--out", file);
    Deformation f = Deformation.of(1.1, 0.1, 0, 0, 0.95, 0, 0.05, 0, 1.02);
    assertThat(PyTorch.load(file, variant).evaluate(f).secondPiolaStress())
        .containsExactly(
            Materials.load(Run.model("gent/" + variant.id())).evaluate(f).secondPiolaStress(),
            within(1e-10));
  }

  @Test
  void aLongHeaderIsNoDamage() throws IOException {
    Path file = folder.resolve("net.safetensors");
    PyTorch.save(Model.load(Run.model("gent/rivlin-pot")), file);
    ByteBuffer old = ByteBuffer.wrap(Files.readAllBytes(file)).order(ByteOrder.LITTLE_ENDIAN);
    byte[] start =
        ("{\"__metadata__\":{\"note\":\"" + "x".repeat(200_000) + "\"},")
            .getBytes(StandardCharsets.UTF_8);
    ByteBuffer longer =
        ByteBuffer.allocate(old.capacity() + start.length - 1).order(ByteOrder.LITTLE_ENDIAN);
    longer.putLong(old.getLong() + start.length - 1).put(start).put(old.position(9));
    assertThat(PyTorch.load(Files.write(file, longer.array()), Variant.RIVLIN_POT).layers())
        .hasSize(5);
  }

  @Test
  void wrongShapesSignsAndDamageAreRefused() throws IOException {
    Path file = folder.resolve("net.safetensors");
    Run.ok("export", Run.model("gent/rivlin-pot"), "--to", "pytorch", "--out", file);
    assertThat(Run.refused("import", file, "--variant", "convex-pot", "--out", folder))
        .contains("2.weight has a negative entry");
    assertThat(Run.refused("import", file, "--variant", "rivlin-coeff", "--out", folder))
        .contains("to 3 outputs");
    assertThat(
            Run.refused(
                "import",
                Run.model("gent/rivlin-pot/weights.safetensors"),
                "--variant",
                "rivlin-pot",
                "--out",
                folder))
        .contains("scalings");
    byte[] whole = Files.readAllBytes(file);
    Random random = new Random(1);
    for (int trial = 0; trial < 400; trial++) {
      byte[] bytes = whole.clone();
      bytes[random.nextInt(500)] = (byte) "0123456789\",[]x".charAt(random.nextInt(15));
      try {
        assertThat(PyTorch.load(Files.write(file, bytes), Variant.RIVLIN_POT).layers())
            .containsExactly(3, 30, 30, 30, 1);
      } catch (BadInputException e) {
        assertThat(e).hasMessageContaining("net.safetensors");
      }
    }
  }
}
