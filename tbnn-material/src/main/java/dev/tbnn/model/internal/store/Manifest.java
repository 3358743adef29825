package dev.tbnn.model.internal.store;

import dev.tbnn.model.Variant;
import dev.tbnn.model.internal.Definition;
import dev.tbnn.model.internal.LearnedMaterial;
import dev.tbnn.model.internal.Provenance;
import dev.tbnn.model.internal.Region;
import dev.tbnn.model.internal.form.Form;
import dev.tbnn.model.internal.net.Layout;
import dev.tbnn.model.internal.net.Scaling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;

/** The content of model.json, in both directions. */
public final class Manifest {
  static final String FILE = "model.json";
  static final String WEIGHTS_FILE = "weights.safetensors";
  static final int VERSION = 1;

  private static final String CHECKSUM = "content_sha256";
  private static final String REGION = "isochoric-invariant-slabs";

  private final Json json;

  /** Reads the version first, so that a newer file is not taken for a damaged one. */
  public Manifest(Json json) {
    this.json = json;
    Json version = json.get("format_version");
    int number = version.integer(1, Integer.MAX_VALUE);
    if (number > VERSION) {
      throw version.error(
          "is " + number + ", which is newer than this release's " + VERSION + ". Upgrade tbnn");
    }
  }

  /** Where new weights wait while model.json is replaced. */
  static String pendingWeights(String sha256) {
    return ".weights-" + sha256 + ".pending";
  }

  /** A model's model.json. */
  public static String write(LearnedMaterial model) {
    Definition definition = model.definition();
    return write(
        definition,
        model.provenance(),
        Sha256.of(Safetensors.write(definition.layout(), definition.parameters())));
  }

  static String write(Definition definition, Provenance provenance, String weightsSha256) {
    Scaling scaling = definition.scaling();
    double[] slabs = definition.region().slabs();
    List<Object> slabList = new ArrayList<>();
    for (int at = 0; at < slabs.length; at += Region.SLAB) {
      slabList.add(
          JsonText.object(
              "normal", list(Arrays.copyOfRange(slabs, at, at + 3)),
              "range", List.of(slabs[at + 3], slabs[at + 4])));
    }
    Map<String, Object> root = new LinkedHashMap<>();
    root.put("format_version", VERSION);
    root.put("variant", definition.variant().id());
    root.put("layers", definition.layout().sizes());
    root.put("activation", "softplus");
    provenance.stressUnit().ifPresent(unit -> root.put("stress_unit", unit));
    root.put("drucker_guarantee", definition.guarantee().id());
    root.put("training", provenance.training());
    root.put("scores", provenance.scores());
    root.put(
        "scalings",
        JsonText.object(
            "input_offset", list(scaling.inputOffset()),
            "input_matrix", list(scaling.inputMatrix()),
            "output_scale", list(scaling.outputScale())));
    root.put("training_region", JsonText.object("kind", REGION, "slabs", slabList));
    root.put("weights_sha256", weightsSha256);
    root.put(CHECKSUM, Sha256.ofContent(root));
    return JsonText.pretty(root);
  }

  public Variant variant() {
    Json variant = json.get("variant");
    return Variant.byId(variant.text())
        .orElseThrow(
            () -> variant.error("is " + variant.text() + ", which this release does not know"));
  }

  Layout layout() {
    requireText(json.get("activation"), "softplus");
    Json layers = json.get("layers");
    List<Integer> sizes =
        layers.elements().stream().map(size -> size.integer(1, Layout.MAX_WIDTH)).toList();
    return Admission.layout(variant(), sizes, layers.place());
  }

  Scaling scaling() {
    Json scalings = json.get("scalings");
    int inputs = layout().inputs(0);
    Form form = Form.of(variant());
    Scaling scaling =
        new Scaling(
            scalings.get("input_offset").numbers(inputs),
            scalings.get("input_matrix").numbers(inputs * inputs),
            scalings.get("output_scale").numbers(form.outputs()));
    if (Arrays.stream(scaling.outputScale()).anyMatch(scale -> scale <= 0)) {
      throw scalings.get("output_scale").error("must be positive");
    }
    if (form.constraint().binds(0) && Arrays.stream(scaling.inputMatrix()).anyMatch(m -> m < 0)) {
      throw scalings.get("input_matrix").error("must not be negative for this variant");
    }
    return scaling;
  }

  public Region region() {
    Json region = json.get("training_region");
    requireText(region.get("kind"), REGION);
    DoubleStream.Builder numbers = DoubleStream.builder();
    for (Json slab : region.get("slabs").elements()) {
      Arrays.stream(slab.get("normal").numbers(3)).forEach(numbers);
      Arrays.stream(slab.get("range").numbers(2)).forEach(numbers);
    }
    return new Region(numbers.build().toArray());
  }

  public Provenance provenance() {
    Map<String, Object> training = new LinkedHashMap<>();
    json.get("training").members().forEach((key, value) -> training.put(key, value.plain()));
    Map<String, Double> scores = new LinkedHashMap<>();
    json.get("scores").members().forEach((key, value) -> scores.put(key, value.number()));
    return new Provenance(json.find("stress_unit").map(Json::text), training, scores);
  }

  String weightsSha256() {
    Json digest = json.get("weights_sha256");
    if (!digest.text().matches("[0-9a-f]{64}")) {
      throw digest.error("must be 64 hexadecimal digits");
    }
    return digest.text();
  }

  void requireUnaltered() {
    Map<String, Object> content = new LinkedHashMap<>();
    json.members().forEach((key, value) -> content.put(key, value.plain()));
    content.remove(CHECKSUM);
    if (!Sha256.ofContent(content).equals(json.get(CHECKSUM).text())) {
      throw json.get(CHECKSUM)
          .error("does not match, so the file was altered. Restore it, or train again");
    }
  }

  private static void requireText(Json value, String expected) {
    if (!value.text().equals(expected)) {
      throw value.error("must be " + expected);
    }
  }

  private static List<Double> list(double[] values) {
    return Arrays.stream(values).boxed().toList();
  }
}
