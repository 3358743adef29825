package dev.tbnn.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.tbnn.training.Curve;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * What machines add to a record. In each file the loading is a line to 2 MPa, at a strain of 0.4.
 */
class QuirksTest {
  @TempDir Path folder;

  private static String rows(int count, DoubleUnaryOperator travel, DoubleUnaryOperator load) {
    return IntStream.rangeClosed(1, count)
        .mapToDouble(i -> (double) i / count)
        .mapToObj(t -> travel.applyAsDouble(t) + "," + load.applyAsDouble(t) + ",20.5\n")
        .collect(Collectors.joining());
  }

  private static final String HEADER = "Travel (mm),Load (N),Temperature\n";
  private static final String LOADING = "0,0,20.5\n" + rows(100, t -> 4 * t, t -> 20 * t);

  private LabFile assertReads(String text, ReadOptions options, int sign) throws IOException {
    LabFile file =
        LabFile.read(
            Files.writeString(folder.resolve("test.csv"), text),
            Curve.Mode.UNIAXIAL,
            options.withLength(10).withArea(10));
    List<Curve.Point> points = file.curves().get(0).curve().points();
    assertThat(points)
        .as("%s", file.notes())
        .hasSizeGreaterThan(99)
        .allSatisfy(
            point -> assertThat(point.stress()).isCloseTo(5 * (point.load() - 1), within(1e-9)));
    assertThat(points.get(points.size() - 1).stress()).isCloseTo(2 * sign, within(1e-9));
    return file;
  }

  @Test
  void aStaleFirstRowDoesNotTurnTheSigns() throws IOException {
    assertReads(HEADER + "0,17,20.5\n" + LOADING, ReadOptions.NONE.withCompression(), -1);
  }

  @Test
  void aLongNegativeLoadAfterTheBreakIsNoWrongSign() throws IOException {
    assertThat(
            assertReads(
                    HEADER + LOADING + rows(400, t -> 4 + 16 * t, t -> -1.5), ReadOptions.NONE, 1)
                .notes()
                .toString())
        .contains("breaks after 1.4");
  }

  @Test
  void relaxationBeforeTheTurnIsNoBreak() throws IOException {
    assertThat(
            assertReads(
                    HEADER
                        + LOADING
                        + rows(5, t -> 4 + 0.02 * t, t -> 20 - 4 * t)
                        + rows(50, t -> 4 - 4 * t, t -> 15 - 15 * t),
                    ReadOptions.NONE,
                    1)
                .notes()
                .toString())
        .doesNotContain("break");
  }

  @Test
  void aFooterOfNamesAndValuesIsPassedOver() throws IOException {
    assertReads(HEADER + LOADING + "Speed,5\nOperator,3\n", ReadOptions.NONE, 1);
  }

  @Test
  void aListOfChannelsIsNotTheHeader() throws IOException {
    assertReads(
        "Channels,Load,Travel\nFilter,on\nRate,fast\nMode,ramp\n" + HEADER + LOADING,
        ReadOptions.NONE,
        1);
  }

  @Test
  void anOldWorkbookIsNamed() throws IOException {
    Path file =
        Files.write(
            folder.resolve("old.xls"),
            Arrays.copyOf(
                new byte[] {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0, 1, 1, 1, 1, 1}, 512));
    assertThatThrownBy(() -> LabFile.read(file, Curve.Mode.UNIAXIAL, ReadOptions.NONE))
        .hasMessageContaining(".xlsx");
  }
}
