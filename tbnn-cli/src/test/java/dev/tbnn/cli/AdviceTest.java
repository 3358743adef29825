package dev.tbnn.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

/** Following the advice of a message gives the right curve. */
class AdviceTest {
  private static final String CLEAN = "stretch,stress~1,0~1.25,.5~1.5,.75~2,1.25";

  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text.replace('~', '\n'));
  }

  private static Run curve(String options, Object... files) {
    return Run.of(
        Stream.of(
                Stream.of("curve"),
                Stream.of(files),
                Stream.of(options.split(" ")).filter(word -> !word.isEmpty()))
            .flatMap(part -> part)
            .toArray());
  }

  private static void assertClean(Run run) {
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(run.err()).doesNotContain("warning");
    assertThat(run.column("stretch")).containsExactly(new double[] {1, 1.25, 1.5, 2}, within(1e-5));
    assertThat(run.column("nominal_stress"))
        .containsExactly(new double[] {0, 0.5, 0.75, 1.25}, within(1e-5));
  }

  /** Where a value is the user's to know, the message names the flag alone. */
  @ParameterizedTest
  @CsvFileSource(resources = "/advice.txt", delimiter = '|')
  void aReadingOptionMendsWhatItIsNamedFor(String first, String text, String advice)
      throws IOException {
    Path file = file("test.csv", text);
    String flag = advice.split(" ")[0];
    assertThat(curve(Objects.toString(first, ""), "--uniaxial", file).err())
        .contains(flag.matches("--(length|area|.-column)") ? flag : advice);
    assertClean(
        curve(
            Objects.toString(first, "").replaceAll(flag + " \\S+", "") + " " + advice,
            "--uniaxial",
            file));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          strain,stress~0,0~.25,-2                  | compression  | 0.75,-2
          Shear strain,Shear stress~0,0~1,2         | simple-shear | 1,2
          Pure shear strain,Stress~0,0~1,2          | planar       | 2,2
          *Biaxial Test Data~0,0~2,1                | equibiaxial  | 2,2
          """)
  void anotherTestReadsWhatItIsNamedFor(String text, String test, String last) throws IOException {
    Path file = file("test.csv", text);
    assertThat(Run.refused("curve", "--uniaxial", file)).contains("--" + test);
    assertThat(Run.ok("curve", "--" + test, file).out()).endsWith(last + "\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Travel (mm),Stress~1,0~2,.5~3,.75                 | --length 4 | --zero none | 1.75,0.75
          Gap (mm),Stress~3,0~2,.5~1,.75                    | --length 4 | --zero none | 0.25,-0.75
          strain,stress~0,0~.5,0~1,.001~1.5,.1~2,1          |            | --zero none | 3,1
          strain,stress~0,.5~1,1                            |            | --zero none | 2,1
          strain,stress~0,0~3,3~6,6                         |            | --x strain  | 7,6
          strain,stress~0,0~6,6~12,12                       |            | --x strain  | 13,12
          """)
  void confirmingAFileKeepsItAndEndsTheWarning(
      String text, String first, String advice, String last) throws IOException {
    Path file = file("test.csv", text);
    assertThat(curve(Objects.toString(first, ""), "--uniaxial", file).err()).contains(advice);
    Run run = curve(Objects.toString(first, "") + " " + advice, "--uniaxial", file);
    assertThat(run.out()).endsWith(last + "\n");
    assertThat(run.err()).doesNotContain("warning", advice);
  }

  @Test
  void withSeveralFilesTheAdviceNamesItsOwn() throws IOException {
    Object[] files = {
      "--uniaxial",
      file("a.csv", "strain,stress~0,0~1,2"),
      "--planar",
      file("b.csv", "strain,stress (kPa)~0,0~100,2000")
    };
    assertThat(curve("", files).err()).contains("--x b.csv=percent");
    assertThat(curve("--x b.csv=percent", files).err()).contains("--unit");
    assertThat(curve("--x b.csv=percent --unit MPa", files).out())
        .contains("uniaxial,2,2\n", "planar,2,2\n");
    assertThat(curve("--x strain --x percent --unit MPa", files).err())
        .contains("--x a.csv=strain");
    assertThat(curve("--x a.csv=strain --x percent --unit MPa", files).out())
        .contains("uniaxial,2,2\n", "planar,2,2\n");
    assertThat(curve("--x c.csv=strain", files).err())
        .contains("c.csv, which is no test and none of the files");
  }

  @Test
  void onlyAnOptionThatNamesTheFileOverrulesAClearHeader() throws IOException {
    Path file =
        file("a.csv", "Engineering strain (%),Nominal stress (kPa)~0,0~.25,.625~.5,1.125~1,2.5");
    Run general = curve("--x stretch --y true --unit MPa", "--uniaxial", file);
    assertThat(general.out()).endsWith("1.01,0.0025\n");
    assertThat(general.err()).contains("--x and --y and --unit did not apply");
    assertClean(
        curve("--x a.csv=strain --y a.csv=true --unit " + file + "=MPa", "--uniaxial", file));
  }

  @Test
  void aHeaderFarDownAndASheetAreNamed() throws IOException {
    Path deep = file("deep.csv", "A note~".repeat(300) + CLEAN);
    assertThat(curve("", "--uniaxial", deep).err()).contains("--header-row");
    assertClean(curve("--header-row 301", "--uniaxial", deep));
    Path book = folder.resolve("book.xlsx");
    try (OutputStream out = Files.newOutputStream(book);
        Workbook workbook = new Workbook(out, "test", "1.0")) {
      for (String name : List.of("Monday", "Tuesday")) {
        Worksheet sheet = workbook.newWorksheet(name);
        String[] cells = CLEAN.split("[~,]");
        IntStream.range(0, cells.length).forEach(k -> sheet.value(k / 2, k % 2, cells[k]));
      }
    }
    assertThat(curve("", "--uniaxial", book).err()).contains("--sheet");
    assertClean(curve("--sheet Tuesday", "--uniaxial", book));
    assertThat(curve("--sheet Monday --sheet Tuesday", "--uniaxial", book).column("stretch"))
        .hasSize(8);
  }

  @Test
  void aBiaxialFilesColumnsAndUnitsAreNamed() throws IOException {
    Path file =
        file(
            "b.csv",
            "stretch 1,stretch 2,stress 1 (kPa),stress 2~1,1,0,0~2,1,1000,500~1,2,500,1000");
    assertThat(curve("", "--biaxial", file).err()).contains("--unit");
    assertThat(curve("--unit kPa --cycle 2", "--biaxial", file).err())
        .contains("Leave out --cycle");
    assertThat(curve("--unit kPa --y-column 3", "--biaxial", file).err())
        .contains("--y-column must name two");
    assertThat(curve("--unit kPa --y-column 3 --y-column 4", "--biaxial", file).out())
        .endsWith("1,2,0.5,1\n");
  }

  @Test
  void aSignedFileThatIsGivenAsCompressionIsSentToUniaxial() throws IOException {
    Path foam =
        file("foam.csv", "stretch,stress~.4,-.2~.6,-.08~.8,-.04~1,0~1.1,.05~1.2,.13~1.3,.26");
    assertThat(curve("", "--compression", foam).err()).contains("plain uniaxial test");
    assertThat(curve("", "--uniaxial", foam).column("nominal_stress")).contains(-0.2, 0.26);
  }
}
