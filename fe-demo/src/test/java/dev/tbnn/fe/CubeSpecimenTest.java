package dev.tbnn.fe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tbnn.api.Material;
import dev.tbnn.api.Materials;
import dev.tbnn.api.math.Vectors;
import dev.tbnn.api.path.Load;
import dev.tbnn.api.path.LoadPath;
import dev.tbnn.api.path.PathPoint;
import dev.tbnn.api.path.PathResult;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class CubeSpecimenTest {
  @ParameterizedTest
  @EnumSource(Load.class)
  void theMeshGivesTheMaterialPointsStress(Load load) {
    for (String name : List.of("gent", "carroll")) {
      Material law = Materials.load(name);
      double end = load.rest() + 0.2;
      LoadPath path = new LoadPath(load, load.rest() - 0.1, end, 6);
      List<PathPoint> expected = path.run(law).points();
      PathResult actual = path.run(() -> new CubeSpecimen(law, load));
      assertThat(actual.failures()).isEmpty();
      for (int i = 0; i < expected.size(); i++) {
        double scale = Math.max(1, Vectors.maxAbs(expected.get(i).cauchyStress()));
        assertThat(actual.points().get(i).cauchyStress())
            .containsExactly(expected.get(i).cauchyStress(), within(1e-9 * scale));
      }
    }
  }

  @Test
  void theMeshIsDistortedAndHasInteriorNodes() {
    List<double[]> interior =
        Stream.of(Mesh.distortedCube(3, 1).nodes())
            .filter(x -> Arrays.stream(x).allMatch(c -> c > 0 && c < 1))
            .toList();
    assertThat(interior).hasSize(8).allMatch(x -> Math.abs(3 * x[0] - Math.rint(3 * x[0])) > 1e-4);
  }

  @Test
  void saysWhereAPoorMaterialLosesStability() {
    Material poor = Materials.load("mooney-rivlin:c10=1,c01=-0.8,d1=0.1");
    PathResult result =
        new LoadPath(Load.SIMPLE_SHEAR, 0, 3, 30)
            .run(() -> new CubeSpecimen(poor, Load.SIMPLE_SHEAR));
    assertThat(result.warnings().get(0)).contains("loses stability at shear");
    assertThat(result.points().get(1).stable()).isTrue();
  }
}
