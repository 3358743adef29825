package dev.tbnn.model.internal.store;

import dev.tbnn.api.BadInputException;
import dev.tbnn.model.internal.net.Layout;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A network's parameters in the safetensors format: the length of a JSON header, the header, and
 * the numbers, all little-endian. Names and shapes are those of a PyTorch {@code Sequential} in
 * which Linear and Softplus alternate.
 */
final class Safetensors {
  private static final int MAX_HEADER = 1 << 16;

  /** One array, and its place among the flat parameters. */
  private record Tensor(String name, List<Integer> shape, int start, int end) {}

  private Safetensors() {}

  static byte[] write(Layout layout, double[] parameters) {
    Map<String, Object> header = new LinkedHashMap<>();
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

  static double[] read(byte[] bytes, Layout layout, Path file) {
    ByteBuffer in = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    long length = bytes.length < 8 ? -1 : in.getLong();
    if (length < 2 || length > Math.min(MAX_HEADER, in.remaining())) {
      throw new BadInputException(
          file + ": the header's length is impossible, so the file is truncated or damaged.");
    }
    int data = 8 + (int) length;
    Json header = Json.parse(Arrays.copyOfRange(bytes, 8, data), file + ", header");
    double[] parameters = new double[layout.count()];
    for (Tensor tensor : tensors(layout)) {
      int offset = locate(header.get(tensor.name()), tensor, bytes.length - data);
      for (int i = tensor.start(); i < tensor.end(); i++) {
        parameters[i] = in.getDouble(data + offset + 8 * (i - tensor.start()));
        if (!Double.isFinite(parameters[i])) {
          throw new BadInputException(
              file + ": " + tensor.name() + " holds " + parameters[i] + ".");
        }
      }
    }
    return parameters;
  }

  private static int locate(Json entry, Tensor tensor, int available) {
    if (!entry.get("dtype").text().equals("F64")) {
      throw entry.get("dtype").error("must be F64");
    }
    List<Integer> shape = integers(entry.get("shape"));
    if (!shape.equals(tensor.shape())) {
      throw entry.error("has the shape " + shape + ", but model.json needs " + tensor.shape());
    }
    List<Integer> offsets = integers(entry.get("data_offsets"));
    if (offsets.size() != 2
        || offsets.get(1) - offsets.get(0) != 8 * (tensor.end() - tensor.start())) {
      throw entry.error("has offsets that do not fit its shape");
    }
    if (offsets.get(1) > available) {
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
