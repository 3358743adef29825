package dev.tbnn.model.internal.store;

import dev.tbnn.api.BadInputException;
import dev.tbnn.model.definition.Labels;
import dev.tbnn.model.definition.Layout;
import dev.tbnn.model.definition.Sequential;
import dev.tbnn.model.json.Json;
import dev.tbnn.model.json.JsonText;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A network's parameters in the safetensors format: the length of a JSON header, the header, and
 * the numbers, all little-endian. Names and shapes are those of a PyTorch {@code Sequential} in
 * which Linear and Softplus alternate.
 */
public final class Safetensors {

  private static final String METADATA = "__metadata__";

  /** One array, and its place among the flat parameters. */
  private record Tensor(String name, List<Integer> shape, int start, int end) {}

  private final Path file;
  private final ByteBuffer data;
  private final Json header;

  /** What a module's own name adds before "0.weight". */
  private final String prefix;

  public Safetensors(byte[] bytes, Path file) {
    this.file = file;
    ByteBuffer in = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    long length = bytes.length < 8 ? -1 : in.getLong();
    if (length < 2 || length > in.remaining()) {
      throw new BadInputException(
          file
              + ": the header's length is impossible, so the file is truncated, damaged or no"
              + " safetensors file.");
    }
    header = Json.parse(Arrays.copyOfRange(bytes, 8, 8 + (int) length), file + ", header");
    data = in.position(8 + (int) length).slice().order(ByteOrder.LITTLE_ENDIAN);
    prefix =
        header.members().keySet().stream()
            .filter(name -> name.endsWith(".0.weight"))
            .map(name -> name.substring(0, name.length() - "0.weight".length()))
            .findFirst()
            .orElse("");
  }

  public static byte[] write(Layout layout, double[] parameters) {
    return write(new Sequential(layout, parameters, Optional.empty()));
  }

  /** The labels go into the metadata, which holds texts alone. */
  public static byte[] write(Sequential network) {
    Layout layout = network.layout();
    double[] parameters = network.parameters();
    Map<String, Object> header = new LinkedHashMap<>();
    network
        .labels()
        .ifPresent(
            labels ->
                header.put(
                    METADATA,
                    JsonText.object(
                        "features",
                        String.join(" ", labels.featureNames()),
                        "activations",
                        String.join(" ", labels.activationNames()),
                        "symmetry",
                        labels.symmetry().id())));
    for (Tensor tensor : tensors(layout)) {
      List<Integer> offsets = List.of(8 * tensor.start(), 8 * tensor.end());
      header.put(
          tensor.name(),
          JsonText.object("dtype", "F64", "shape", tensor.shape(), "data_offsets", offsets));
    }
    String json = JsonText.compact(header);
    byte[] text = (json + " ".repeat(-json.length() & 7)).getBytes(StandardCharsets.UTF_8);
    ByteBuffer out = ByteBuffer.allocate(8 + text.length + 8 * parameters.length);
    out.order(ByteOrder.LITTLE_ENDIAN).putLong(text.length).put(text);
    out.asDoubleBuffer().put(parameters);
    return out.array();
  }

  /**
   * The layers 0, 2, 4 and so on. The file may hold nothing else, since that would change the
   * network.
   */
  public Layout sequentialLayout() {
    List<Integer> sizes = new ArrayList<>();
    for (int layer = 0;
        layer == 0 || header.find(prefix + 2 * layer + ".weight").isPresent();
        layer++) {
      Json shape = header.get(prefix + 2 * layer + ".weight").get("shape");
      List<Integer> both =
          shape.elements().stream().map(n -> n.integer(1, Layout.MAX_WIDTH)).toList();
      if (both.size() != 2 || layer > Layout.MAX_DEPTH) {
        throw shape.error("must be that of a Linear, in a network with at most 16 hidden layers");
      }
      sizes.addAll(layer == 0 ? List.of(both.get(1), both.get(0)) : both.subList(0, 1));
    }
    Layout layout = new Layout(sizes);
    List<String> expected = tensors(layout).stream().map(tensor -> prefix + tensor.name()).toList();
    header
        .members()
        .forEach(
            (name, entry) -> {
              if (!expected.contains(name) && !name.equals(METADATA)) {
                throw entry.error(
                    "has no place in a Sequential in which Linear and Softplus alternate");
              }
            });
    return layout;
  }

  /** The features and activations, if the metadata name them. */
  public Optional<Labels> labels() {
    return header
        .find(METADATA)
        .filter(metadata -> metadata.find("activations").isPresent())
        .map(Labels::read);
  }

  /** The flat parameters, from single or double precision. The source is what gave the layout. */
  public double[] parameters(Layout layout, String source) {
    double[] parameters = new double[layout.count()];
    BitSet taken = new BitSet();
    for (Tensor tensor : tensors(layout)) {
      Json entry = header.get(prefix + tensor.name());
      int width = List.of("F32", "F64").indexOf(entry.get("dtype").text()) * 4 + 4;
      if (width == 0) {
        throw entry.get("dtype").error("must be F32 or F64");
      }
      int at = locate(entry, tensor, width, source);
      for (int i = tensor.start(); i < tensor.end(); i++, at += width) {
        parameters[i] = width == 8 ? data.getDouble(at) : data.getFloat(at);
        if (!Double.isFinite(parameters[i]) || taken.get(at)) {
          throw new BadInputException(
              file
                  + ": "
                  + tensor.name()
                  + (taken.get(at) ? " overlaps another array" : " holds " + parameters[i])
                  + ".");
        }
        taken.set(at, at + width);
      }
    }
    return parameters;
  }

  private int locate(Json entry, Tensor tensor, int width, String source) {
    List<Integer> shape = integers(entry.get("shape"));
    if (!shape.equals(tensor.shape())) {
      throw entry.error("has the shape " + shape + ", but " + source + " needs " + tensor.shape());
    }
    List<Integer> offsets = integers(entry.get("data_offsets"));
    if (offsets.size() != 2
        || offsets.get(1) - offsets.get(0) != width * (tensor.end() - tensor.start())) {
      throw entry.error("has offsets that do not fit its shape");
    }
    if (offsets.get(1) > data.limit()) {
      throw entry.error("lies past the end, so the file is truncated");
    }
    return offsets.get(0);
  }

  private static List<Integer> integers(Json list) {
    return list.elements().stream().map(n -> n.integer(0, Integer.MAX_VALUE)).toList();
  }

  private static List<Tensor> tensors(Layout layout) {
    List<Tensor> tensors = new ArrayList<>();
    for (int layer = 0; layer < layout.layers(); layer++) {
      int outputs = layout.outputs(layer);
      int biases = layout.biases(layer);
      List<Integer> shape = List.of(outputs, layout.inputs(layer));
      tensors.add(new Tensor(2 * layer + ".weight", shape, layout.weights(layer), biases));
      tensors.add(new Tensor(2 * layer + ".bias", List.of(outputs), biases, biases + outputs));
    }
    if (layout.skips() > 0) {
      tensors.add(
          new Tensor(
              "skip.weight", List.of(1, layout.skips()), layout.skipWeights(), layout.count()));
    }
    return tensors;
  }
}
