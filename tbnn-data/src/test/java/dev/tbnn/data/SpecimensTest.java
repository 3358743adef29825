package dev.tbnn.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.tbnn.api.BadInputException;
import dev.tbnn.training.Curve;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Headers, sizes and replicates. In each file, every curve ends at a stretch of 1.5 and 2 MPa. */
class SpecimensTest {
  @TempDir Path folder;

  private LabFile read(String text, ReadOptions options) throws IOException {
    return LabFile.read(
        Files.writeString(
            folder.resolve("test.csv"),
            text.replace("RECORD", "Travel (mm),Load (N)~0,0~5,12~10,24").replace('~', '\n')),
        Curve.Mode.UNIAXIAL,
        options);
  }

  private static void assertEnds(LabFile file, int curves) {
    assertThat(file.curves())
        .as("%s", file.notes())
        .hasSize(curves)
        .allSatisfy(
            specimen -> {
              Curve.Point last =
                  specimen.curve().points().get(specimen.curve().points().size() - 1);
              assertThat(new double[] {last.load(), last.stress()})
                  .containsExactly(new double[] {1.5, 2}, within(1e-4));
            });
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          1 | # Width: 6 mm, Thickness: 2 mm, Gauge length: 2 cm~RECORD
          1 | Width (mm),6~Thickness [mm],2~Final width (mm),5~Initial gauge length (mm),20~RECORD
          1 | Dimension : Diameter,3.90882,mm~L0 = 20mm~RECORD
          1 | Probenbreite b0,mm,6~Probendicke a0,mm,2~Messlänge,mm,20~RECORD
          1 | Cross-sectional area,0.12,cm^2~Area under curve,9,mm2~Gage Length,0.787402,in~RECORD
          1 | Name,Thickness,Width,Gauge length~,mm,mm,mm~A,2,6,20~~RECORD
          2 | Specimen 1~Area,12,mm²~Gauge length,20,mm~RECORD~~Specimen 2~Area,6,mm²~Travel (cm),Load (N)~0,0~.5,6~1,12
          2 | Gauge length,20,mm~Area,12,6,mm2~RECORD~Travel (mm),Load (N)~0,0~10,12
          2 | Specimen 1~strain,stress (MPa)~0,0~.5,2~Specimen 2~0,0~.5,2
          2 | Sample ID,Area (mm2),strain,Load (N)~A,1,0,0~B,2,0,0~A,1,.5,2~B,2,.5,4
          1 | Sample,strain,stress (MPa)~1,0,0~2,.25,1~3,.5,2
          1 | strain,stress (MPa)~0,0~.2,1~strain,stress (MPa)~.25,1.1~.5,2
          1 | Engineering,True~Strain,Stress~(-),(MPA)~0,0~.5,3
          1 | Strain (%,Stress {kpa)~0,0~50,2000
          1 | Strain [%],Stress kPa)~0,0~50,2000
          1 | Strain (%),Stress (Pa)~0,0~25,"1,000,000"~50,2 000 000
          1 | Strain;Stress (kPa)~0;0~0,25;1.000,5~0,5;2.000,0
          1 | Strain,Stress (kPa)~0,0~0.2,900~0.5,"2,000"
          1 | Area,4.903325,mm2~Strain,Force (KGF)~0,0~.5,1
          """)
  void isRead(int curves, String text) throws IOException {
    assertEnds(read(text, ReadOptions.NONE), curves);
  }

  @Test
  void replicatesSideBySideHaveTheirOwnLengthsAndSizes() throws IOException {
    assertEnds(
        read(
            "Travel (mm),Load (N),Travel (mm),Load (N)~0,0,0,0~10,24,2,4~,,5,10",
            ReadOptions.NONE
                .withXColumn("1", "3")
                .withYColumn("2", "4")
                .withLength(20, 10)
                .withArea(12, 5)),
        2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          Width,6~Thickness,2~Gauge length,20,mm~RECORD                         | withArea
          Area,12,mm2~Length,20,mm~RECORD                                       | withLength
          Area,12,mm2~Gauge length,20,mm~Grip separation,50,mm~RECORD           | withLength
          Width,6,mm~Thickness,2,mm~Diameter,9,mm~Gauge length,20,mm~RECORD     | withArea
          Area,1,mm2~strain,load (mn)~0,0~1,1                                   | which is none of
          Test,strain,stress~uniaxial,0,0~uniaxial,1,1~planar,0,0~planar,1,1    | different tests
          Uniaxial~strain,stress~0,0~1,1~Planar~strain,stress~0,0~1,1           | line 5: text interrupts
          strain,stress~0,0~0.2,0.9~0.5,"2,000"                                 | one decimal mark
          """)
  void whatIsInDoubtIsNotGuessed(String text, String message) {
    assertThatThrownBy(() -> read(text, ReadOptions.NONE))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }
}
