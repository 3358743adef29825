package dev.tbnn.model.definition;

import dev.tbnn.model.Variant;
import dev.tbnn.model.json.Json;
import dev.tbnn.model.json.JsonText;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** The content of model.json, in both directions. */
public final class Manifest {

  static final int VERSION = 2;

  private static final String CHECKSUM = "content_sha256";

  private final Json json;
  private final int formatVersion;

  /** Reads the version first, so that a newer file is not taken for a damaged one. */
  public Manifest(Json json) {
    this.json = json;
    Json version = json.get("format_version");
    formatVersion = version.integer(1, Integer.MAX_VALUE);
    if (formatVersion > VERSION) {
      throw version.error(
          "is "
              + formatVersion
              + ", which is newer than this release's "
              + VERSION
              + ". Upgrade tbnn");
    }
  }

  /** Eight hexadecimal digits that tell a network from others. */
  static String fingerprint(Definition definition) {
    return ContentDigest.of(List.of(list(definition.parameters()), describe(definition)))
        .substring(0, 8);
  }

  /** The text of model.json. */
  public static String write(Definition definition, Provenance provenance, String weightsSha256) {
    double[] slabs = definition.region().slabs();
    List<Object> slabList = new ArrayList<>();
    for (int at = 0; at < slabs.length; at += Region.SLAB) {
      slabList.add(
          JsonText.object(
              "normal", list(Arrays.copyOfRange(slabs, at, at + 3)),
              "range", List.of(slabs[at + 3], slabs[at + 4])));
    }
    Map<String, Object> root = new LinkedHashMap<>();
    boolean fitsFormatOne =
        definition instanceof DeepDefinition
            && definition.region().kind() == Region.Kind.ISOCHORIC_INVARIANT_SLABS;
    root.put("format_version", fitsFormatOne ? 1 : VERSION);
    root.put("variant", definition.variant().id());
    root.put("layers", definition.layout().sizes());
    root.putAll(describe(definition));
    provenance.stressUnit().ifPresent(unit -> root.put("stress_unit", unit));
    root.put("drucker_guarantee", definition.guarantee().id());
    root.put("training", provenance.training());
    root.put("scores", provenance.scores());
    Map<String, Object> region =
        JsonText.object("kind", definition.region().kind().id(), "slabs", slabList);
    if (definition.region().bounds().length > 0) {
      region.put("component_bounds", list(definition.region().bounds()));
    }
    root.put("training_region", region);
    root.put("weights_sha256", weightsSha256);
    root.put(CHECKSUM, ContentDigest.of(root));
    return JsonText.pretty(root);
  }

  /** The entries that only one kind of network has. */
  private static Map<String, Object> describe(Definition definition) {
    if (definition instanceof ShallowDefinition shallow) {
      Labels labels = new Labels(shallow.features(), shallow.activations(), shallow.symmetry());
      return JsonText.object(
          "symmetry",
          shallow.symmetry().id(),
          "features",
          labels.featureNames(),
          "activations",
          labels.activationNames());
    }
    Scaling scaling = ((DeepDefinition) definition).scaling();
    return JsonText.object(
        "activation",
        "softplus",
        "scalings",
        JsonText.object(
            "input_offset", list(scaling.inputOffset()),
            "input_matrix", list(scaling.inputMatrix()),
            "output_scale", list(scaling.outputScale())));
  }

  public Variant variant() {
    Json variant = json.get("variant");
    return Variant.byId(variant.text())
        .orElseThrow(
            () -> variant.error("is " + variant.text() + ", which this release does not know"));
  }

  /** The model that this describes, given the means to read its parameters. */
  public Definition definition(Function<Layout, double[]> parameters) {
    Json layers = json.get("layers");
    List<Integer> sizes =
        layers.elements().stream().map(size -> size.integer(0, Layout.MAX_WIDTH)).toList();
    Region region = region();
    if (variant() != Variant.SPLIT_POT) {
      Layout layout = WeightValidation.layout(variant(), sizes, layers.place());
      Scaling scaling = scaling(layout);
      return new DeepDefinition(variant(), layout, parameters.apply(layout), scaling, region);
    }
    if (sizes.size() != 3 || sizes.get(2) != 1) {
      throw layers.error("must be the inputs, the neurons and 1");
    }
    if (formatVersion == 1) {
      Layout layout =
          ShallowDefinition.layout(
              TwelveFeatures.INPUTS, sizes.get(1), TwelveFeatures.NAMED.size());
      Scaling scaling = scaling(layout);
      return TwelveFeatures.read(
          layout, scaling.foldedInto(layout, parameters.apply(layout)), region);
    }
    Labels labels = Labels.read(json);
    if (sizes.get(0) > labels.features().size() || sizes.get(1) != labels.activations().size()) {
      throw layers.error("must have a feature for each input, and an activation for each neuron");
    }
    Layout layout = new Layout(sizes, labels.features().size());
    return new ShallowDefinition(
        labels.features(),
        labels.activations(),
        layout,
        parameters.apply(layout),
        region,
        labels.symmetry());
  }

  private Scaling scaling(Layout layout) {
    if (!json.get("activation").text().equals("softplus")) {
      throw json.get("activation").error("must be softplus");
    }
    Json scalings = json.get("scalings");
    int inputs = layout.inputs(0);
    Form form = Form.of(variant());
    Scaling scaling =
        new Scaling(
            scalings.get("input_offset").numbers(inputs),
            scalings.get("input_matrix").numbers(inputs * inputs),
            scalings.get("output_scale").numbers(form.outputs()));
    if (Arrays.stream(scaling.outputScale()).anyMatch(scale -> scale <= 0)) {
      throw scalings.get("output_scale").error("must be positive");
    }
    if (form.constraint().mustBeNonNegative(0)
        && Arrays.stream(scaling.inputMatrix()).anyMatch(m -> m < 0)) {
      throw scalings.get("input_matrix").error("must not be negative for this variant");
    }
    return scaling;
  }

  public Region region() {
    Json region = json.get("training_region");
    Json name = region.get("kind");
    Region.Kind kind =
        Stream.of(Region.Kind.values())
            .filter(known -> known.id().equals(name.text()))
            .findFirst()
            .orElseThrow(
                () -> name.error("is " + name.text() + ", which this release does not know"));
    DoubleStream.Builder numbers = DoubleStream.builder();
    for (Json slab : region.get("slabs").elements()) {
      Arrays.stream(slab.get("normal").numbers(3)).forEach(numbers);
      Arrays.stream(slab.get("range").numbers(2)).forEach(numbers);
    }
    return new Region(
        kind,
        numbers.build().toArray(),
        region
            .find("component_bounds")
            .map(bounds -> bounds.numbers(Region.BOUNDS))
            .orElse(new double[0]));
  }

  public Provenance provenance() {
    Map<String, Object> training = new LinkedHashMap<>();
    json.get("training").members().forEach((key, value) -> training.put(key, value.plain()));
    Map<String, Double> scores = new LinkedHashMap<>();
    json.get("scores").members().forEach((key, value) -> scores.put(key, value.number()));
    return new Provenance(json.find("stress_unit").map(Json::text), training, scores);
  }

  public String weightsSha256() {
    Json digest = json.get("weights_sha256");
    if (!digest.text().matches("[0-9a-f]{64}")) {
      throw digest.error("must be 64 hexadecimal digits");
    }
    return digest.text();
  }

  public void requireUnaltered() {
    Map<String, Object> content = new LinkedHashMap<>();
    json.members().forEach((key, value) -> content.put(key, value.plain()));
    content.remove(CHECKSUM);
    if (!ContentDigest.of(content).equals(json.get(CHECKSUM).text())) {
      throw json.get(CHECKSUM)
          .error("does not match, so the file was altered. Restore it, or train again");
    }
  }

  private static List<Double> list(double[] values) {
    return Arrays.stream(values).boxed().toList();
  }
}
