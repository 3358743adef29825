package dev.tbnn.fe.deck;

import dev.tbnn.api.ComponentOrder;
import dev.tbnn.api.math.Vectors;
import dev.tbnn.fe.Element;
import dev.tbnn.fe.ElementResult;
import dev.tbnn.fe.Mesh;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A mesh and its results in VTK's XML format. VTK orders these elements' nodes as Abaqus does. */
final class VtuFile {
  private final Mesh mesh;
  private final List<Integer> nodeIds;
  private final String geometry;

  /** The material's undeformed axes at each element's centre, where they matter. */
  private final String axes;

  VtuFile(Mesh mesh, List<Integer> nodeIds, boolean withAxes) {
    axes =
        IntStream.rangeClosed(1, withAxes ? 3 : 0)
            .mapToObj(
                axis ->
                    reals(
                        "material_axis_" + axis,
                        3,
                        mesh.elements().stream()
                            .flatMapToDouble(
                                element ->
                                    Arrays.stream(
                                        element
                                            .orientation()
                                            .at(centre(mesh, element))
                                            .axis(axis)
                                            .toArray()))))
            .collect(Collectors.joining());
    this.mesh = mesh;
    this.nodeIds = nodeIds;
    int[] offsets = mesh.elements().stream().mapToInt(element -> element.nodes().length).toArray();
    Arrays.parallelPrefix(offsets, Integer::sum);
    geometry =
        "<Points>\n"
            + reals("position", 3, Stream.of(mesh.nodes()).flatMapToDouble(Arrays::stream))
            + "</Points>\n<Cells>\n"
            + integers(
                "connectivity",
                mesh.elements().stream().flatMapToInt(element -> IntStream.of(element.nodes())))
            + integers("offsets", IntStream.of(offsets))
            + integers(
                "types",
                mesh.elements().stream()
                    .mapToInt(
                        element ->
                            element.nodes().length == 8
                                ? 12
                                : element.nodes().length == 10 ? 24 : 25))
            + "</Cells>\n";
  }

  private static double[] centre(Mesh mesh, Element element) {
    return IntStream.of(element.nodes())
        .mapToObj(node -> mesh.nodes()[node])
        .reduce(new double[3], (sum, x) -> Vectors.plus(sum, 1.0 / element.nodes().length, x));
  }

  /** ParaView wants a symmetric tensor as xx, yy, zz, xy, yz, xz. */
  byte[] with(double[] displacements, List<ElementResult> results) {
    return ("<?xml version=\"1.0\"?>\n"
            + "<VTKFile type=\"UnstructuredGrid\" version=\"0.1\""
            + " byte_order=\"LittleEndian\">\n"
            + "<UnstructuredGrid>\n"
            + "<Piece NumberOfPoints=\""
            + mesh.nodes().length
            + "\" NumberOfCells=\""
            + results.size()
            + "\">\n"
            + geometry
            + "<PointData Vectors=\"displacement\">\n"
            + reals("displacement", 3, Arrays.stream(displacements))
            + integers("node", nodeIds.stream().mapToInt(Integer::intValue))
            + "</PointData>\n<CellData Scalars=\"von_mises\">\n"
            + reals(
                "cauchy_stress",
                6,
                results.stream()
                    .flatMapToDouble(
                        result ->
                            Arrays.stream(
                                ComponentOrder.ARTISYNTH.arrange(result.cauchyStress().clone()))))
            + reals("von_mises", 1, results.stream().mapToDouble(ElementResult::mises))
            + reals("J", 1, results.stream().mapToDouble(ElementResult::volumeRatio))
            + reals(
                "outside_training_region",
                1,
                results.stream().mapToDouble(result -> (double) result.outside() / result.points()))
            + axes
            + integers("element", mesh.elements().stream().mapToInt(Element::id))
            + "</CellData>\n</Piece>\n</UnstructuredGrid>\n</VTKFile>\n")
        .getBytes(StandardCharsets.US_ASCII);
  }

  private static String reals(String name, int components, DoubleStream stream) {
    double[] values = stream.toArray();
    return array(
        "Float64",
        name,
        components,
        8 * values.length,
        bytes -> bytes.asDoubleBuffer().put(values));
  }

  private static String integers(String name, IntStream stream) {
    int[] values = stream.toArray();
    return array("Int32", name, 1, 4 * values.length, bytes -> bytes.asIntBuffer().put(values));
  }

  private static String array(
      String type, String name, int components, int length, Consumer<ByteBuffer> content) {
    byte[] bytes = new byte[4 + length];
    content.accept(ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).putInt(length));
    return "<DataArray type=\""
        + type
        + "\" Name=\""
        + name
        + (components > 1 ? "\" NumberOfComponents=\"" + components : "")
        + "\" format=\"binary\">"
        + Base64.getEncoder().encodeToString(bytes)
        + "</DataArray>\n";
  }
}
