package dev.tbnn.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.tbnn.api.BadInputException;
import dev.tbnn.training.DataPoint;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class TensorDataTest {
  private static final String CLEAN =
      "C11,C22,C33,C12,C13,C23,S11,S22,S33,S12,S13,S23\n"
          + "1,1,1,0,0,0,0,0,0,0,0,0\n"
          + "1.21,0.9,0.9,0.05,0,0,0.5,-0.25,-0.25,0.125,0,0\n";

  @TempDir Path folder;

  private TensorData read(byte[] bytes) throws IOException {
    return TensorData.read(Files.write(folder.resolve("data.csv"), bytes));
  }

  private TensorData read(String text) throws IOException {
    return read(text.getBytes(StandardCharsets.UTF_8));
  }

  static Stream<byte[]> forms() {
    return Stream.concat(
        Stream.of(
                CLEAN.replace("\n", "\r\n"),
                CLEAN.replace("\n", "\r"),
                "\uFEFF" + CLEAN,
                CLEAN.replace(',', ';').replace('.', ','),
                CLEAN.replace(',', '\t'),
                CLEAN.replace(",", "   "),
                CLEAN.replace(",", ", "),
                CLEAN.replace("\n", ",\n"),
                "Test 4\n\n# " + CLEAN + "\n\n",
                CLEAN.replaceAll("([^,\n]+)", "\"$1\""),
                CLEAN.replace("0.5", "5.0D-1").replace('-', '\u2212'),
                CLEAN.toLowerCase(Locale.ROOT).strip())
            .map(text -> text.getBytes(StandardCharsets.UTF_8)),
        Stream.of(
            CLEAN.getBytes(StandardCharsets.UTF_16),
            CLEAN.getBytes(StandardCharsets.UTF_16LE),
            ("Prüfung\n" + CLEAN).getBytes(StandardCharsets.ISO_8859_1)));
  }

  @ParameterizedTest
  @MethodSource("forms")
  void readsAFileAsPeopleSaveIt(byte[] bytes) throws IOException {
    List<DataPoint> points = read(bytes).points();
    assertThat(points).hasSize(2);
    assertThat(points.get(1).rightCauchyGreen()).containsExactly(1.21, 0.9, 0.9, 0.05, 0, 0);
    assertThat(points.get(1).stress()).containsExactly(0.5, -0.25, -0.25, 0.125, 0, 0);
  }

  @ParameterizedTest
  @CsvSource({"S, 3", "P, 6", "sigma, 24"})
  void convertsEachMeasureOfStress(String measure, String value) throws IOException {
    TensorData data =
        read(
            "F11,F22,F33,#11 [kPa],#22 [MPa],#33 [kPa]\n2,0.5,0.5,".replace("#", measure)
                + value
                + ",0,0\n");
    assertThat(data.points().get(0).stress()[0]).isCloseTo(3, within(1e-14));
    assertThat(data.unit()).contains(StressUnit.KILOPASCAL);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0.125|NaN|line 3: S12",
        "0.125||line 3: S12 is empty",
        "1.21|-1.21|line 3: C is not positive definite",
        "0.125|0,125|line 3: the row has 13 cells",
        "S13|T13|line 1: the column S13 is missing",
        "C13|C12|line 1: the column C12 is there twice",
        "0.125|\"0.125|line 3: a quote"
      })
  void namesTheLineAndTheCause(String from, String to, String message) {
    assertThatThrownBy(() -> read(CLEAN.replace(from, to == null ? "" : to)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("data.csv, " + message);
  }

  @Test
  void damageGivesDataOrAMessageThatNamesTheFile() throws IOException {
    Random random = new Random(1);
    for (int trial = 0; trial < 1000; trial++) {
      byte[] bytes = CLEAN.getBytes(StandardCharsets.UTF_8);
      bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(256);
      try {
        assertThat(
                read(Arrays.copyOf(
                        bytes, trial % 4 == 0 ? random.nextInt(bytes.length) : bytes.length))
                    .points())
            .isNotEmpty();
      } catch (BadInputException e) {
        assertThat(e).hasMessageContaining("data.csv");
      }
    }
  }
}
