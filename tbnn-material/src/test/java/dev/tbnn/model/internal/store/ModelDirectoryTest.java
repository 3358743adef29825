package dev.tbnn.model.internal.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tbnn.api.BadInputException;
import dev.tbnn.api.Deformation;
import dev.tbnn.api.Material;
import dev.tbnn.api.Materials;
import dev.tbnn.api.check.RandomStates;
import dev.tbnn.model.Model;
import dev.tbnn.model.Variant;
import dev.tbnn.model.definition.Definition;
import dev.tbnn.model.definition.LearnedMaterial;
import dev.tbnn.model.definition.Provenance;
import dev.tbnn.model.internal.RandomModels;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ModelDirectoryTest {
  private static final Deformation STATE = RandomStates.near(new Deformation(), 0.2, new Random(1));

  @TempDir private Path folder;
  private Path manifest;
  private Path weights;
  private LearnedMaterial model;

  @BeforeEach
  void saveModel() {
    manifest = folder.resolve("model.json");
    weights = folder.resolve("weights.safetensors");
    model =
        new LearnedMaterial(
            RandomModels.definition(Variant.CONVEX_POT, 5, 2, 1),
            new Provenance(
                Optional.of("N/mm²"),
                Map.of("seed", Long.MAX_VALUE, "command", "a \"quoted\"\nname"),
                Map.of("rmse", 0.25)));
    model.save(folder, false);
  }

  @Test
  void comesBackWholeAsAPlugin() throws IOException {
    Model loaded = (Model) Materials.load(folder.toString());
    assertSameResponse(loaded, model);
    assertThat(loaded.stressUnit()).contains("N/mm²");
    assertThat(loaded.training()).isEqualTo(model.training());
    assertThat(loaded.scores()).isEqualTo(model.scores());
    assertThat(loaded.layers()).containsExactly(3, 5, 5, 1);
    assertThat(folder.toFile().list()).containsOnly("model.json", "weights.safetensors");
    assertThat(Files.readString(weights, StandardCharsets.ISO_8859_1))
        .contains("\"4.weight\":{\"dtype\":\"F64\",\"shape\":[1,5]");
  }

  @Test
  void splitPotNamesItsFeaturesAndActivations() throws IOException {
    Model saved = RandomModels.model(Variant.SPLIT_POT, 1);
    saved.save(folder, true);
    assertSameResponse(Model.load(folder), saved);
    String text = Files.readString(manifest);
    assertThat(text).contains("\"format_version\": 2", "\"shape_mean_-32\"", "\"ramp\"");
    Map.of(
            "\"ramp\"", "activations holds other, which this release does not know",
            "\"shape_mean_4\"", "features holds other, which this release does not know",
            "\"volume-size-mode-slabs\"", "kind is other, which this release does not know")
        .forEach(
            (name, cause) ->
                assertThatThrownBy(
                        () -> {
                          Files.writeString(manifest, text.replace(name, "\"other\""));
                          Model.load(folder);
                        })
                    .hasMessageContainingAll("model.json, line", cause));
    Files.writeString(manifest, text.replaceFirst("\"ramp\"", "\"softplus\""));
    assertRefused("model.json", "altered");
    Files.writeString(manifest, text.replaceFirst("\"ramp\", ", ""));
    assertRefused("model.json", "an activation for each neuron");
  }

  @Test
  void survivesAnEditorsLineEndingsAndByteOrderMark() throws IOException {
    Files.writeString(manifest, "\uFEFF" + Files.readString(manifest).replace("\n", "\r\n\t"));
    assertSameResponse(Model.load(folder), model);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "format_version": 2 | "format_version": 7 | line 2: format_version is 7, which is newer
          convex-pot          | concave-pot         | line 3: variant is concave-pot
          convex-pot          | rivlin-pot          | the file was altered
          convex-pot          | mono-coeff          | to 3 outputs
          3, 5, 5, 1          | 3, 5, 99999, 1      | line 4: layers must be a whole number
          3, 5, 5, 1          | 3, 5, 6, 1          | 2.weight has the shape [5, 5]
          [ 3.0, 1.0, 0.5 ]   | [ 3.1, 1.0, 0.5 ]   | the file was altered
          [ 3.0, 1.0, 0.5 ]   | [ 3.0, 1e999, 0.5 ] | input_offset must be a finite number
          "scalings"          | "scales"            | has no "scalings"
          "activation"        | "variant"           | Duplicate
          0.25                | [[[[[[[[[[[[[[[[[[  | nested more than 16 deep
          """)
  void anAlteredManifestIsRefused(String from, String to, String cause) throws IOException {
    Files.writeString(manifest, Files.readString(manifest).replace(from, to));
    assertRefused("model.json", cause);
  }

  @ParameterizedTest
  @ValueSource(strings = {"model.json", "weights.safetensors"})
  void aTruncatedOrMissingFileIsNamed(String name) throws IOException {
    byte[] bytes = Files.readAllBytes(folder.resolve(name));
    Files.write(folder.resolve(name), Arrays.copyOf(bytes, bytes.length - 9));
    assertRefused(name, "truncated");
    Files.delete(folder.resolve(name));
    assertRefused(name, "missing");
  }

  @Test
  void alteredWeightsAreRefused() throws IOException {
    byte[] bytes = Files.readAllBytes(weights);
    bytes[bytes.length - 8] ^= 1;
    Files.write(weights, bytes);
    assertRefused("weights.safetensors", "altered");
  }

  @ParameterizedTest
  @CsvSource({"-1, 2.weight has a negative entry", "NaN, 2.weight holds NaN"})
  void forbiddenWeightsAreRefusedDespiteAGoodChecksum(double weight, String cause)
      throws IOException {
    Definition definition = model.definition();
    definition.parameters()[definition.layout().weights(1)] = weight;
    assertThatThrownBy(() -> model.save(folder, true)).hasMessageContainingAll("not saved", cause);
    assertThat(Model.load(folder).layers()).isEqualTo(model.layers());
    ModelFiles files = ModelFiles.of(definition, Provenance.NONE);
    Files.write(manifest, files.manifest());
    Files.write(weights, files.weights());
    assertRefused("weights.safetensors", cause);
  }

  @ParameterizedTest
  @ValueSource(strings = {"model.json", "weights.safetensors"})
  void randomDamageIsRefusedOrChangesNothing(String name) throws IOException {
    byte[] original = Files.readAllBytes(folder.resolve(name));
    Random random = new Random(2);
    for (int trial = 0; trial < 600; trial++) {
      int length = trial % 4 == 0 ? 1 + random.nextInt(original.length) : original.length;
      byte[] bytes = Arrays.copyOf(original, length);
      bytes[random.nextInt(length)] = (byte) random.nextInt(trial % 2 == 0 ? 128 : 256);
      Files.write(folder.resolve(name), bytes);
      try {
        assertSameResponse(Model.load(folder), model);
      } catch (BadInputException e) {
        assertThat(e).hasMessageContaining(name);
      }
    }
  }

  @Test
  void replacesOnlyWhenToldAndKeepsOtherFiles() throws IOException {
    Files.writeString(folder.resolve("notes.txt"), "mine");
    Model other = RandomModels.model(Variant.STV_COEFF, 2);
    assertThatThrownBy(() -> other.save(folder, false)).hasMessageContaining("`replace = true`");
    assertSameResponse(Model.load(folder), model);
    other.save(folder, true);
    assertSameResponse(Model.load(folder), other);
    assertThat(folder.resolve("notes.txt")).hasContent("mine");
  }

  /** The writer dies after its first, second, ... change, each time on what the last one left. */
  @Test
  void aWriterThatDiesAtAnyStepLeavesAWholeModel() {
    Model expected = model;
    for (int attempt = 0; attempt < 10; attempt++) {
      int fatalStep = 1 + 3 * attempt % 5;
      LearnedMaterial next = RandomModels.model(Variant.values()[attempt], attempt);
      AtomicInteger steps = new AtomicInteger();
      ModelWriter writer =
          new ModelWriter(
              folder,
              () -> {
                if (steps.incrementAndGet() == fatalStep) {
                  throw new IllegalStateException("killed");
                }
              });
      assertThatThrownBy(
              () -> writer.write(ModelFiles.of(next.definition(), Provenance.NONE), true))
          .hasMessage("killed");
      expected = fatalStep >= 4 ? next : expected;
      assertSameResponse(Model.load(folder), expected);
    }
    model.save(folder, true);
    assertThat(folder.toFile().list()).containsOnly("model.json", "weights.safetensors");
  }

  @Test
  void whatSavesLoadsAndWhatWouldNotLoadIsNotSaved() {
    Function<Map<String, Object>, Model> noted =
        notes ->
            new LearnedMaterial(
                model.definition(), new Provenance(Optional.empty(), notes, Map.of()));
    Map<String, Object> large = Map.of("note", "x".repeat(300_000));
    noted.apply(large).save(folder, true);
    for (Map<String, Object> notes :
        List.<Map<String, Object>>of(
            Map.of("note", "x".repeat(17 << 20)), Map.of("k".repeat(60_000), "x"))) {
      assertThatThrownBy(() -> noted.apply(notes).save(folder, true))
          .hasMessageContaining("not saved");
    }
    assertThat(Model.load(folder).training()).isEqualTo(large);
  }

  @Test
  void aNameTellsModelsApart() {
    String name = RandomModels.model(Variant.SPLIT_POT, 1).name();
    assertThat(name)
        .matches("split-pot [0-9a-f]{8}")
        .isNotEqualTo(RandomModels.model(Variant.SPLIT_POT, 2).name());
    RandomModels.model(Variant.SPLIT_POT, 1).save(folder.resolve("skin"), false);
    assertThat(Model.load(folder.resolve("skin")).name()).isEqualTo("skin (" + name + ")");
  }

  private void assertRefused(String file, String cause) {
    assertThatThrownBy(() -> Materials.load(folder))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(file, cause);
  }

  private static void assertSameResponse(Material actual, Material expected) {
    assertThat(actual.evaluate(STATE).materialTangent())
        .isEqualTo(expected.evaluate(STATE).materialTangent());
  }
}
