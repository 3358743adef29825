package dev.tbnn.benchmarks;

import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The deck of examples/decks/twisted-block.inp, on any number of bricks. */
final class TwistedBlock {
  private TwistedBlock() {}

  static void write(int divisions, String type, Consumer<CharSequence> out) {
    int side = divisions + 1;
    int layer = side * side;
    StringBuilder elements = new StringBuilder("*ELEMENT,TYPE=" + type + ",ELSET=EALL\n");
    StringBuilder twist = new StringBuilder();
    out.accept("*NODE,NSET=NALL\n");
    for (int n = 1, element = 1; n <= layer * side; n++) {
      int row = (n - 1) / side % side;
      int level = (n - 1) / layer;
      double x = (double) ((n - 1) % side) / divisions - 0.5;
      double y = (double) row / divisions - 0.5;
      out.accept(
          String.format(
              Locale.ROOT, "%d,%.12f,%.12f,%.12f\n", n, x, y, (double) level / divisions));
      if (level == divisions) {
        double cos = Math.cos(Math.PI / 6) - 1;
        twist.append(
            String.format(
                Locale.ROOT,
                "%d,1,1,%.12f\n%d,2,2,%.12f\n%d,3,3,0.1\n",
                n,
                cos * x - y / 2,
                n,
                x / 2 + cos * y,
                n));
      } else if (x < 0.5 && y < 0.5) {
        int m = n + layer;
        elements.append(
            IntStream.of(
                    element++, n, n + 1, n + side + 1, n + side, m, m + 1, m + side + 1, m + side)
                .mapToObj(Integer::toString)
                .collect(Collectors.joining(",", "", "\n")));
      }
    }
    out.accept(elements + "*NSET,NSET=BASE,GENERATE\n1," + layer + "\n");
    out.accept(
        """
        *MATERIAL,NAME=RUBBER
        *HYPERELASTIC,MOONEY-RIVLIN
        0.92,2.37,0.0999900009999
        *SOLID SECTION,ELSET=EALL,MATERIAL=RUBBER
        *BOUNDARY
        BASE,1,3
        *STEP,NLGEOM
        *STATIC,DIRECT
        0.25,1.
        *BOUNDARY
        """);
    out.accept(twist + "*NODE PRINT,NSET=NALL,FREQUENCY=100\nU\n*END STEP\n");
  }
}
