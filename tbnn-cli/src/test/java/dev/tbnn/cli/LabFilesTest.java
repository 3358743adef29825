package dev.tbnn.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LabFilesTest {
  private static final double[] STRETCHES = {1, 1.25, 1.5, 2};
  private static final double[] STRESSES = {0, 0.5, 0.75, 1.25};
  private static final String CLEAN = "stretch,nominal_stress\n1,0\n1.25,0.5\n1.5,0.75\n2,1.25\n";

  @TempDir Path folder;

  private Run curve(String test, String text, String options) throws IOException {
    Path file =
        Files.writeString(folder.resolve("test.csv"), text.replace("~", "\n").replace("¬", "\t"));
    return curve(test, file, options);
  }

  private static Run curve(String test, Path file, String options) {
    return Run.of(
        Stream.concat(
                Stream.of("curve", "--" + test, file),
                Stream.of(Objects.toString(options, "").split(" ")).filter(word -> !word.isEmpty()))
            .toArray());
  }

  private static void assertClean(Run run) {
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(run.column("stretch")).containsExactly(STRETCHES, within(1e-5));
    assertThat(run.column("nominal_stress")).containsExactly(STRESSES, within(1e-5));
  }

  @ParameterizedTest
  @CsvSource({
    "abaqus-keyword.inp,",
    "german-percent.csv,",
    "true-and-engineering.csv,",
    "true-kilopascal.csv,",
    "clean.csv,",
    "no-header.csv, --x strain",
    "kilonewton-bom.txt, --length 25 --area 12",
    "title-and-units.csv, --length 25 --area 12"
  })
  void theReferenceFilesAreOneCurve(String name, String options) {
    Path file = Run.shared("reference/lab-files/" + name);
    Run clean = curve("uniaxial", file.resolveSibling("clean.csv"), "");
    for (String column : List.of("stretch", "nominal_stress")) {
      assertThat(curve("uniaxial", file, options).column(column))
          .hasSize(11)
          .containsExactly(clean.column(column), within(1e-6));
    }
    if (options != null) {
      assertThat(Run.refused("curve", "--uniaxial", file))
          .contains(name + ", line", options.split(" ")[0]);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
              Strain, %;Stress, kPa~0;0~25;500~50;750~100;1250 |
              Stress (N/mm2)¬Strain (mm/mm)~0¬0~0,5¬0,25~0,75¬0,5~1,25¬1 |
              Eng. strain   Eng. stress~0 0~.25 .5~.5 .75~1 1.25 |
              Déformation;Contrainte~(%);(MPa)~0;0~25;0,5~50;0,75~100;1,25~Fin |
              strain,stress~0%,0~25%,0.5~50%,0.75~100%,1.25 |
              stretch,Stress (kPa) specimen A~1,0~1.25,500~1.5,750~2,1250~2.1,~Max,1250 |
          stretch,Stress kPa avg~1,0~1.25,500~1.5,750~2,1250 |
          lambda,Cauchy stress~1,0~1.25,0.625~1.5,1.125~2,2.5 |
              Max. load,Extension at break~(N),(mm)~5,10~~Extension (cm),Load (N)~0,0~0.25,2~0.5,3~1,5 | --length 10 --area uniaxial=4 --area 9
              a,b,c~9,0,1~9,0.5,1.25~9,0.75,1.5~9,1.25,2 | --x stretch --x-column c --y-column 2
              stretch,stress~0,0~.25,.5~.5,.75~1,1.25 | --x strain
              *Material, name=a~*Planar Test Data~9,9~*UNIAXIAL TEST DATA, smooth=3~0,0~.5,.25,~** a note~.75,.5~1.25,1~*Step |
              stretch,stress~1,0~1.25,.5~1.5,.75~1.25,.3~1,0~1.25,.4~1.5,.7~2,1.25~1.5,.5~1,0 |
              stretch,stress~1,0~1.25,.5~1.5,.75~2,1.25~2.01,.4~2.1,0 |
          """)
  void readsAFileAsItIsSaved(String text, String options) throws IOException {
    assertClean(curve("uniaxial", text, options));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
                  stretch,stress~1,0~-0.2,1 | line 3: the stretch is -0.2
                  strain,stress~0,0~150,1 | --x percent
                  strain,stress~1,0~2,1 | --x stretch
                  strain,true stress~0,0~1,1 | --x true-strain
                  true strain,stress~0,0~1,1 | --y true
                  strain,stress 1,stress 2~0,0,0~1,1,2 | --y-column
                  strain,temperature~0,20~1,21 | names no nominal
              Green strain,2nd PK stress (MPa)~0,0~1,1 | is not supported
          Shear strain,Shear stress~0,0~1,1 | --simple-shear
          strain,stress~0,0~1,~2,2 | line 3: "stress" is empty
          strain,stress [Torr]~0,0~1,1 | none of [Pa
                  strain,stress~0,0~1,-1 | wrong sign
                  strain,stress~0,0~1,1~A remark~2,2 | line 4: text interrupts
                  0.1x,0.2~0.3,0.4~0.5,0.6 | line 1: the row is neither
                  *Biaxial Test Data~1,1 | --equibiaxial
          """)
  void anAmbiguousFileIsRefused(String text, String message) throws IOException {
    Run run = curve("uniaxial", text, "");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("test.csv, line ", message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          uniaxial | Compressive strain (%),Compressive stress~0,0~25,2 | stretch,nominal_stress~1,0~0.75,-2~
          compression | strain,stress~0,0~0.25,2 | stretch,nominal_stress~1,0~0.75,-2~
          uniaxial | stretch,stress~0.5,-3~0.75,-1~1,0~2,1 | stretch,nominal_stress~0.5,-3~0.75,-1~1,0~2,1~
          simple-shear | shear strain,shear stress~0,0~0.5,2 | shear,nominal_stress~0,0~0.5,2~
          volumetric | Volumetric strain,Pressure~0,0~0.25,2 | volume_ratio,pressure~1,0~0.75,2~
          volumetric | *Volumetric Test Data~0,1~2,0.75 | volume_ratio,pressure~1,0~0.75,2~
          biaxial | strain_y,stress_y,strain_x,stress_x~0.5,1,1,3 | stretch1,stretch2,nominal_stress1,nominal_stress2~2,1.5,3,1~
          """)
  void eachTestHasItsSigns(String test, String text, String expected) throws IOException {
    Run run = curve(test, text, "");
    assertThat(run.out()).as(run.err()).isEqualTo(expected.replace("~", "\n"));
  }

  @Test
  void aWorkbookIsReadWithItsPercentCells() throws IOException {
    Path file = folder.resolve("test.xlsx");
    try (OutputStream out = Files.newOutputStream(file);
        Workbook workbook = new Workbook(out, "test", "1.0")) {
      workbook.newWorksheet("Notes").value(0, 0, "Specimen 3");
      Worksheet sheet = workbook.newWorksheet("Data");
      sheet.value(2, 1, "Strain (%)");
      sheet.value(2, 2, "Stress (MPa)");
      for (int i = 0; i < STRETCHES.length; i++) {
        sheet.value(3 + i, 1, STRETCHES[i] - 1);
        sheet.style(3 + i, 1).format("0.0%").set();
        sheet.value(3 + i, 2, STRESSES[i]);
      }
    }
    assertClean(curve("uniaxial", file, ""));
    assertThat(curve("uniaxial", file, "--sheet Other").err()).contains("only [Notes, Data]");
    Files.write(file, Arrays.copyOf(Files.readAllBytes(file), 500));
    assertThat(Run.refused("curve", "--uniaxial", file)).contains("damaged");
  }

  @Test
  void aGlitchGoesAloneAndIsNamed() throws IOException {
    Run run =
        curve(
            "uniaxial",
            IntStream.range(0, 40)
                .mapToObj(i -> (i == 10 ? 9 : i / 10.0) + "," + (i == 20 ? 0 : i))
                .collect(Collectors.joining("\n", "strain,stress\n", "")),
            "--y true --x strain");
    assertThat(run.column("stretch")).hasSize(38).endsWith(4.9);
    assertThat(run.err()).contains("2 isolated outliers (from data row 11)");
  }

  @Test
  void aLongCurveIsAveraged() throws IOException {
    Run run =
        curve(
            "planar",
            IntStream.rangeClosed(0, 50_000)
                .mapToObj(i -> i * 2e-5 + "," + i * 6e-5)
                .collect(Collectors.joining("\n", "strain,stress\n", "")),
            "");
    assertThat(run.err()).contains("averaged 50001 rows");
    assertThat(run.column("nominal_stress"))
        .hasSizeLessThan(250)
        .containsExactly(
            Arrays.stream(run.column("stretch")).map(s -> 3 * (s - 1)).toArray(), within(1e-12));
  }

  @Test
  void aZeroByteFarIntoATextFileIsLocated() throws IOException {
    Run run = curve("uniaxial", CLEAN + "2,1.25\n".repeat(10_000) + "2,\0\n2,1.25\n", "");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("test.csv, line 10006: ");
  }

  /**
   * Damage that leaves another number is beyond any reader, so no digit, sign or mark is put in.
   */
  @Test
  void damageGivesTheSameCurveOrSaysWhatHappened() throws IOException {
    Random random = new Random(1);
    String junk = "xZ\"';:|*/?@ \u0000é";
    for (int trial = 0; trial < 300; trial++) {
      String text =
          new StringBuilder(CLEAN)
              .insert(random.nextInt(CLEAN.length()), junk.charAt(random.nextInt(junk.length())))
              .toString();
      Run run = curve("uniaxial", text, "");
      if (run.status() != 0) {
        assertThat(run.status()).as(run.err()).isEqualTo(2);
        assertThat(run.err())
            .as(text)
            .containsPattern("test.csv(, line \\d+: |: this is not a text file)");
      } else if (!run.err().contains("passed over")) {
        assertThat(run.out()).as(text).isEqualTo(CLEAN);
      }
    }
  }
}
