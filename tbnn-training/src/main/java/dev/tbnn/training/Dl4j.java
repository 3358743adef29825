package dev.tbnn.training;

import dev.tbnn.api.BadInputException;
import dev.tbnn.api.io.OutputFiles;
import dev.tbnn.model.Model;
import dev.tbnn.model.Variant;
import dev.tbnn.model.definition.Definition;
import dev.tbnn.model.definition.Form;
import dev.tbnn.model.definition.Layout;
import dev.tbnn.model.definition.LearnedMaterial;
import dev.tbnn.model.definition.Manifest;
import dev.tbnn.model.definition.Provenance;
import dev.tbnn.model.definition.Region;
import dev.tbnn.model.definition.Sequential;
import dev.tbnn.model.json.Json;
import dev.tbnn.training.internal.dl4j.Configuration;
import dev.tbnn.training.internal.dl4j.Networks;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.deeplearning4j.nn.multilayer.MultiLayerNetwork;
import org.deeplearning4j.util.ModelSerializer;
import org.nd4j.linalg.activations.IActivation;
import org.nd4j.linalg.activations.impl.ActivationSoftPlus;
import org.nd4j.linalg.api.ndarray.INDArray;
import org.nd4j.linalg.factory.Nd4j;
import org.nd4j.linalg.lossfunctions.impl.LossMSE;

/**
 * Exchanges models with Deeplearning4j.
 *
 * <p>The network goes from the variant's raw invariants to its energy or its coefficients, in the
 * unit of stress. It is the network alone: the stress at rest is taken off when it comes back.
 */
public final class Dl4j {
  /** An entry of ours in the zip file, with the training region and the unit. */
  private static final String MANIFEST = "tbnn-model.json";

  private static final int MAX_ENTRY_BYTES = 1 << 24;

  private Dl4j() {}

  /** A model's network, with its weight constraints and a plain squared loss. */
  public static MultiLayerNetwork toNetwork(Model model) {
    Sequential plain = Sequential.of(LearnedMaterial.of(model).definition());
    IActivation hidden =
        plain
            .labels()
            .<IActivation>map(
                labels ->
                    new SplitPotActivation(
                        String.join(" ", labels.featureNames()),
                        String.join(" ", labels.activationNames()),
                        labels.symmetry().id()))
            .orElseGet(ActivationSoftPlus::new);
    return Networks.build(
        plain.layout(),
        Form.of(model.variant()).constraint(),
        plain.parameters(),
        hidden,
        new LossMSE(),
        0.001);
  }

  /**
   * A model from dense softplus layers and a linear output layer. It has no training region.
   *
   * @throws BadInputException if the network has not the variant's shape or signs
   */
  public static Model toModel(MultiLayerNetwork network, Variant variant) {
    byte[] configuration =
        network.getLayerWiseConfigurations().toJson().getBytes(StandardCharsets.UTF_8);
    return model(
        Configuration.read(configuration, "the network"),
        network.params(),
        variant,
        Optional.empty(),
        "the network");
  }

  /** Writes a model file that {@code MultiLayerNetwork.load} opens. */
  public static void save(Model model, Path file) {
    OutputFiles.write(file, toFile(model));
  }

  /** The bytes of a model file that {@code MultiLayerNetwork.load} opens. */
  public static byte[] toFile(Model model) {
    try {
      ByteArrayOutputStream plain = new ByteArrayOutputStream();
      ModelSerializer.writeModel(toNetwork(model), plain, false);
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(plain.toByteArray()));
          ZipOutputStream out = new ZipOutputStream(bytes)) {
        for (ZipEntry entry; (entry = in.getNextEntry()) != null; ) {
          out.putNextEntry(new ZipEntry(entry.getName()));
          in.transferTo(out);
        }
        out.putNextEntry(new ZipEntry(MANIFEST));
        LearnedMaterial learned = LearnedMaterial.of(model);
        out.write(
            Manifest.write(learned.definition(), learned.provenance(), "")
                .getBytes(StandardCharsets.UTF_8));
      }
      return bytes.toByteArray();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Opens a Deeplearning4j model file. No class that the file names is loaded.
   *
   * @throws BadInputException if it is damaged, or has not the variant's shape or signs
   */
  public static Model load(Path file, Variant variant) {
    try (ZipFile zip = new ZipFile(file.toFile())) {
      if (zip.getEntry(ModelSerializer.NORMALIZER_BIN) != null
          || zip.getEntry(ModelSerializer.PREPROCESSOR_BIN) != null) {
        throw new BadInputException(
            file + ": it holds a normalizer. Fold that into the first and last layers.");
      }
      Configuration configuration =
          Configuration.read(
              entry(zip, ModelSerializer.CONFIGURATION_JSON), file + ", configuration.json");
      Optional<Manifest> manifest =
          zip.getEntry(MANIFEST) == null
              ? Optional.empty()
              : Optional.of(new Manifest(Json.parse(entry(zip, MANIFEST), file + ", " + MANIFEST)));
      if (manifest.isPresent() && manifest.get().variant() != variant) {
        throw new BadInputException(
            file
                + ": it was exported as "
                + manifest.get().variant().id()
                + ", not as "
                + variant.id()
                + ".");
      }
      return model(
          configuration,
          array(entry(zip, ModelSerializer.COEFFICIENTS_BIN), file),
          variant,
          manifest,
          file.toString());
    } catch (ZipException e) {
      throw new BadInputException(file + ": this is no zip file, or it is truncated.", e);
    } catch (IOException e) {
      throw BadInputException.of(file, e);
    }
  }

  private static INDArray array(byte[] bytes, Path file) {
    try {
      return Nd4j.read(new ByteArrayInputStream(bytes));
    } catch (RuntimeException | OutOfMemoryError e) {
      throw new BadInputException(file + ": coefficients.bin is damaged.", e);
    }
  }

  private static byte[] entry(ZipFile zip, String name) throws IOException {
    ZipEntry entry = zip.getEntry(name);
    if (entry == null) {
      throw new BadInputException(
          zip.getName() + ": it holds no " + name + ", so it is no Deeplearning4j model.");
    }
    byte[] bytes = zip.getInputStream(entry).readNBytes(MAX_ENTRY_BYTES + 1);
    CRC32 checksum = new CRC32();
    checksum.update(bytes);
    if (checksum.getValue() != entry.getCrc()) {
      throw new BadInputException(zip.getName() + ": " + name + " is damaged, or over 16 MiB.");
    }
    return bytes;
  }

  private static Model model(
      Configuration configuration,
      INDArray parameters,
      Variant variant,
      Optional<Manifest> manifest,
      String source) {
    Layout dense = new Layout(configuration.sizes());
    if (parameters.length() != dense.count()) {
      throw new BadInputException(
          source
              + ": it has "
              + parameters.length()
              + " parameters, but layers with biases have "
              + dense.count()
              + ".");
    }
    Definition definition =
        new Sequential(dense, parameters.toDoubleVector(), configuration.labels())
            .as(variant, manifest.map(Manifest::region).orElse(Region.UNKNOWN), source);
    return LearnedMaterial.checked(
        definition,
        new Provenance(
            manifest.flatMap(found -> found.provenance().stressUnit()),
            Map.of("imported_from", "deeplearning4j"),
            Map.of()),
        source,
        Optional.empty());
  }
}
