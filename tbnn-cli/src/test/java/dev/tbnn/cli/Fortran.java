package dev.tbnn.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tbnn.api.Deformation;
import dev.tbnn.api.Direction;
import dev.tbnn.api.Symmetry;
import dev.tbnn.api.check.RandomStates;
import dev.tbnn.api.math.Tensors;
import dev.tbnn.model.Variant;
import dev.tbnn.model.definition.Activation;
import dev.tbnn.model.definition.Feature;
import dev.tbnn.model.definition.LearnedMaterial;
import dev.tbnn.model.definition.Neuron;
import dev.tbnn.model.definition.Provenance;
import dev.tbnn.model.definition.Region;
import dev.tbnn.model.definition.ShallowDefinition;
import dev.tbnn.model.definition.ShallowNetwork;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** An export, compiled without a warning and linked to its host's driver. */
final class Fortran {
  static final Path DRIVERS = Run.ROOT.resolve("tbnn-cli/src/test/resources/fortran");

  /** A model of every kind, by its name in an export. */
  static final Map<String, Path> MODELS = new LinkedHashMap<>();

  static {
    Stream.concat(
            Stream.of(
                "treloar",
                "shoe-foam",
                "myocardium",
                "mooney-rivlin/split-pot",
                "../tbnn-cli/src/test/resources/format-1/split-pot-coupled"),
            Stream.of(Variant.values()).map(variant -> "gent/" + variant.id()))
        .forEach(
            name -> MODELS.put(name.replaceFirst(".*1/", "").replace('/', '_'), Run.model(name)));
  }

  private final Path folder;

  /** The include file declares the VUMAT's reals with so many bytes. */
  Fortran(Path folder, String host, String file, Map<String, Path> models, int bytes)
      throws Exception {
    Run.require("gfortran", "--version");
    this.folder = Files.createDirectories(folder);
    Files.writeString(
        folder.resolve("vaba_param.inc"), "      implicit real(" + bytes + ") (a-h,o-z)\n");
    Run.ok(
        Stream.concat(
                Stream.of("export", "--to", host, "--out", folder.resolve(file)),
                models.entrySet().stream().map(model -> model.getKey() + "=" + model.getValue()))
            .toArray());
    assertThat(
            run(
                "gfortran",
                "-c",
                "-fPIC",
                "-O1",
                "-fcheck=bounds",
                "-Wall",
                "-Wextra",
                "-Wno-unused-dummy-argument",
                "-fimplicit-none",
                "-std=f2008",
                "-o",
                "material.o",
                file))
        .isEmpty();
    run(
        "gfortran",
        "-I.",
        "-o",
        "driver",
        DRIVERS.resolve(host + ".f90"),
        DRIVERS.resolve("hosts.f90"),
        "material.o");
  }

  Fortran(Path folder, String host, String file, Map<String, Path> models) throws Exception {
    this(folder, host, file, models, 8);
  }

  /** The models of every kind, and those with every feature: coupled, separable and anisotropic. */
  static Map<String, Path> everyKind(Path folder) {
    Map<String, Path> models = new LinkedHashMap<>(MODELS);
    models.put("coupled", modelOf(folder.resolve("coupled"), Feature.all(), Symmetry.ISOTROPIC));
    models.put(
        "separable",
        modelOf(
            folder.resolve("separable"),
            Feature.all().stream()
                .filter(feature -> feature.isVolumetric() || feature.isIsochoric())
                .toList(),
            Symmetry.ISOTROPIC));
    models.put(
        "directed",
        modelOf(
            folder.resolve("directed"),
            List.of(Feature.fibre(Direction.AXIS_1), Feature.fibre(Direction.AXIS_3)),
            Symmetry.ORTHOTROPIC));
    return models;
  }

  /**
   * Saves a model with a linear term and a neuron on each feature. A neuron on a fibre sees the
   * volume too.
   */
  private static Path modelOf(Path directory, List<Feature> features, Symmetry symmetry) {
    Random random = new Random(1);
    boolean fibres = symmetry != Symmetry.ISOTROPIC;
    ShallowNetwork network =
        ShallowNetwork.ZERO.plus(fibres ? 0.01 : 0, ShallowNetwork.of(Feature.stretchPower(2)));
    for (Feature feature : features) {
      network =
          network
              .plus(0.01, ShallowNetwork.of(feature))
              .plus(
                  0.01,
                  ShallowNetwork.of(
                      new Neuron(
                          Activation.values()[features.indexOf(feature) % 2],
                          fibres
                              ? Map.of(
                                  feature, 2.0, Feature.volume(), 0.5, Feature.logVolume(), -1.5)
                              : Map.of(feature, random.nextDouble()),
                          random.nextGaussian(),
                          1)));
    }
    new LearnedMaterial(ShallowDefinition.of(network, Region.UNKNOWN, symmetry), Provenance.NONE)
        .save(directory, true);
    return directory;
  }

  static List<Deformation> states() {
    Random random = new Random(1);
    List<Deformation> states =
        new ArrayList<>(
            List.of(
                new Deformation(),
                Deformation.ofStretches(1.05, 1.05, 1.05),
                Deformation.ofStretches(1.15, 0.94, 0.94),
                Deformation.ofStretches(1.1, 1.1, 0.85),
                RandomStates.near(new Deformation(), 1e-8, random),
                RandomStates.near(new Deformation(), 0.15, random),
                Deformation.ofStretches(1.6, 0.9, 0.8)));
    for (Deformation f : List.copyOf(states)) {
      states.add(
          Deformation.of(
              Tensors.multiply(
                  RandomStates.rotation(random),
                  Tensors.multiply(f.toArray(), RandomStates.rotation(random)))));
    }
    return states;
  }

  /** A command in the export's folder, which must succeed. */
  String run(Object... command) throws Exception {
    Run run =
        Run.of(
            new ProcessBuilder(Stream.of(command).map(Object::toString).toList())
                .directory(folder.toFile()));
    assertThat(run.status()).as(run.out()).isZero();
    return run.out();
  }

  /** The numbers that the driver writes for its variables' names and values. */
  double[] drive(Object... settings) throws Exception {
    Run run = call(settings);
    assertThat(run.status()).as(run.out()).isZero();
    return Stream.of(run.out().strip().split("\\s+")).mapToDouble(Double::parseDouble).toArray();
  }

  /**
   * The message with which the job stops. The status tells which of the host's routines was called.
   */
  String stops(int status, Object... settings) throws Exception {
    Run run = call(settings);
    assertThat(run.status()).as(run.out()).isEqualTo(status);
    return run.out();
  }

  private Run call(Object... settings) throws Exception {
    String text =
        IntStream.range(0, settings.length / 2)
            .mapToObj(at -> settings[2 * at] + "=" + written(settings[2 * at + 1]))
            .collect(Collectors.joining(",\n", "&point ", " /\n"));
    return Run.of(
        new ProcessBuilder(folder.resolve("driver").toString())
            .redirectInput(Files.writeString(folder.resolve("in"), text).toFile()));
  }

  private static String written(Object value) {
    Object plain = value instanceof Deformation f ? f.toArray() : value;
    return plain instanceof double[] numbers
        ? Arrays.toString(numbers).replaceAll("[\\[\\]]", "")
        : plain instanceof String
            ? "'" + plain + "'"
            : plain instanceof Boolean ? "." + plain + "." : plain.toString();
  }
}
