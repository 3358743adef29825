package dev.tbnn.fe.deck;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ScopesTest {
  /** Two bricks on top of each other. */
  private static final String MESH =
      IntStream.range(0, 12)
          .mapToObj(n -> (n + 1) + "," + n % 2 * 2 + "," + n / 2 % 2 * 2 + "," + n / 4 * 2 + "\n")
          .collect(
              Collectors.joining(
                  "", "*NODE\n", "*ELEMENT,TYPE=C3D8\n1,1,2,4,3,5,6,8,7\n2,5,6,8,7,9,10,12,11\n"));

  private static final String MATERIALS =
      "*MATERIAL,NAME=SOFT\n"
          + "*HYPERELASTIC,NEO HOOKE\n"
          + "0.3,0.5\n"
          + "*MATERIAL,NAME=HARD\n"
          + "*HYPERELASTIC,NEO HOOKE\n"
          + "0.6,0.5\n";

  @TempDir Path folder;

  @Test
  void aPartsSurfaceTakesThePartsSet() throws IOException {
    assertThat(
            Decks.solve(folder, Decks.text("part-surface-shadowed"), Map.of())
                .displacements()
                .get(12)[2])
        .isCloseTo(-0.87155, within(1e-5));
  }

  /**
   * The part and the assembly draw their names from one list, so they shadow each other with other
   * members.
   */
  @Test
  void namesAndTheirOrderMakeNoDifference() throws IOException {
    double[] flat =
        Decks.solve(
                folder,
                MESH
                    + MATERIALS
                    + "*ELSET,ELSET=A\n"
                    + "1\n"
                    + "*ELSET,ELSET=B\n"
                    + "2\n"
                    + "*NSET,NSET=C\n"
                    + "1,2,3,4\n"
                    + "*SOLID SECTION,ELSET=A,MATERIAL=SOFT\n"
                    + "*SOLID SECTION,ELSET=B,MATERIAL=HARD\n"
                    + "*BOUNDARY\n"
                    + "C,1,3\n"
                    + "*STEP\n"
                    + "*STATIC\n"
                    + "*DLOAD\n"
                    + "2,P2,0.05\n"
                    + "1,P3,0.02\n"
                    + "2,P4,0.01\n"
                    + "*CLOAD\n"
                    + "12,1,0.01\n"
                    + "*END STEP\n",
                Map.of())
            .all();
    Random random = new Random(1);
    for (int trial = 0; trial < 60; trial++) {
      List<String> p = shuffled(random, "A", "b", "Lid", "SET-1");
      List<String> a = shuffled(random, "a", "B", "LID", "Set-1");
      String text =
          "*PART,NAME=BAR\n"
              + String.join(
                  "",
                  shuffled(
                      random,
                      MESH,
                      "*ELSET,ELSET=" + p.get(0) + "\n1\n",
                      "*ELSET,ELSET=" + p.get(1) + "\n2\n",
                      "*ELSET,ELSET=" + p.get(2) + "\n" + p.get(1) + "\n",
                      "*NSET,NSET=" + p.get(0) + "\n1,2,3,4\n",
                      "*NSET,NSET=" + p.get(3) + "\n12\n",
                      "*SURFACE,NAME=" + p.get(3) + "\n" + p.get(2) + ",S2\n",
                      "*SOLID SECTION,ELSET=" + p.get(0) + ",MATERIAL=SOFT\n",
                      "*SOLID SECTION,ELSET=" + p.get(2) + ",MATERIAL=HARD\n"))
              + "*END PART\n*ASSEMBLY\n*INSTANCE,NAME=I,PART=BAR\n*END INSTANCE\n"
              + String.join(
                  "",
                  shuffled(
                      random,
                      "*ELSET,ELSET=" + a.get(0) + ",INSTANCE=I\n" + p.get(0) + "\n",
                      "*ELSET,ELSET=" + a.get(1) + "\n" + a.get(0) + "\n",
                      "*ELSET,ELSET=" + a.get(2) + "\nI." + p.get(1) + "\n",
                      "*NSET,NSET=" + a.get(0) + ",INSTANCE=I\n" + p.get(3) + "\n",
                      "*SURFACE,NAME=" + a.get(3) + "\n" + a.get(1) + ",S3\n"))
              + "*END ASSEMBLY\n"
              + MATERIALS
              + "*BOUNDARY\nI."
              + p.get(0)
              + ",1,3\n*STEP\n*STATIC\n*DSLOAD\nI."
              + p.get(3)
              + ",P,0.05\n"
              + a.get(3)
              + ",P,0.02\n*DLOAD\n"
              + a.get(2)
              + ",P4,0.01\n*CLOAD\n"
              + a.get(0)
              + ",1,0.01\n*END STEP\n";
      assertThat(Decks.solve(folder, text, Map.of()).all())
          .as(text)
          .containsExactly(flat, within(1e-12));
    }
  }

  private static List<String> shuffled(Random random, String... items) {
    List<String> list = new ArrayList<>(List.of(items));
    Collections.shuffle(list, random);
    return list;
  }
}
