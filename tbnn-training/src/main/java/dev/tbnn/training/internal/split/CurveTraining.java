package dev.tbnn.training.internal.split;

import dev.tbnn.api.BadInputException;
import dev.tbnn.api.Deformation;
import dev.tbnn.api.Evaluator;
import dev.tbnn.api.Material;
import dev.tbnn.api.Response;
import dev.tbnn.api.internal.Tensors;
import dev.tbnn.api.internal.Vectors;
import dev.tbnn.api.path.Load;
import dev.tbnn.model.Guarantee;
import dev.tbnn.model.internal.Definition;
import dev.tbnn.model.internal.LearnedMaterial;
import dev.tbnn.model.internal.Provenance;
import dev.tbnn.model.internal.Region;
import dev.tbnn.model.internal.split.SplitFeatures;
import dev.tbnn.training.Curve;
import dev.tbnn.training.Progress;
import dev.tbnn.training.internal.Recipe;
import dev.tbnn.training.internal.fit.Regions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Fits split-pot to lab curves, with every sign that makes it stable.
 *
 * <p>A test with a free face measures τ₁ − τ₃, which the volumetric part does not enter. But the
 * lateral stretch is not measured. So the first pass takes the volume as constant, and each later
 * one takes the volume at which the last model has the measured mean stress.
 */
public final class CurveTraining {
  private static final int PASSES = 4;
  private static final int MAX_POINTS = 400;

  /** A mode of deformation counts as measured if its strain reaches this share of the largest. */
  private static final double REACH = 0.2;

  /** A curve with more points than this weighs no more. */
  private static final double FULL_CURVE = 25;

  private final Recipe recipe;
  private final List<Curve> shapes;
  private final List<Curve> volumes;
  private final double scale;
  private final SplitFeatures features = new SplitFeatures();
  private final List<double[]> states = new ArrayList<>();
  private int iterations;

  public CurveTraining(Recipe recipe, List<Curve> curves) {
    this.recipe = recipe;
    shapes = curves.stream().filter(curve -> curve.mode() != Curve.Mode.VOLUMETRIC).toList();
    volumes = curves.stream().filter(curve -> curve.mode() == Curve.Mode.VOLUMETRIC).toList();
    scale = shapes.stream().mapToDouble(CurveTraining::peak).max().orElse(0);
    if (shapes.stream()
            .flatMap(
                curve ->
                    curve.points().stream()
                        .filter(
                            point ->
                                point.stress() != 0 && point.load() != curve.mode().load().rest()))
            .count()
        < 3) {
      throw new BadInputException(
          "The shear response needs at least 3 loaded points of a test other than the volumetric.");
    }
    if (!volumes.isEmpty() && (recipe.bulkModulus.isPresent() || recipe.poisson.isPresent())) {
      throw new BadInputException(
          "The volumetric curve decides K. Leave out --bulk-modulus and --poisson.");
    }
  }

  public int iterations() {
    return iterations;
  }

  public Definition run(Progress progress) {
    Optional<SplitFit> volume = volumes.isEmpty() ? Optional.empty() : Optional.of(fitVolume());
    List<Observation> observations = observe(Optional.empty());
    SplitFit fit = SplitFit.of(determinedStructure(), observations, observations, recipe);
    for (int pass = 1; pass < PASSES; pass++) {
      iterations += fit.result().iterations();
      progress.update(pass, PASSES);
      fit =
          fit.refit(
              observe(Optional.of(new LearnedMaterial(define(fit, volume), Provenance.NONE))),
              recipe.iterations.orElse(SplitFit.ITERATIONS));
    }
    iterations += fit.result().iterations();
    return define(fit, volume);
  }

  private Definition define(SplitFit shape, Optional<SplitFit> volume) {
    double reach =
        volumes.stream()
            .flatMap(curve -> curve.points().stream())
            .mapToDouble(point -> Math.abs(Math.log(point.load())))
            .max()
            .orElse(0);
    Region region = Regions.aroundShapes(states, reach);
    Definition alone = shape.withBulkModulus(recipe, scale, region);
    return volume.map(fit -> SplitFit.sum(List.of(shape, fit), 0, scale, region)).orElse(alone);
  }

  private SplitFit fitVolume() {
    List<Observation> observations = new ArrayList<>();
    double work = 0;
    for (Curve curve : volumes) {
      double peak = peak(curve);
      for (Curve.Point point : thinned(curve)) {
        double c = Math.pow(point.load(), 2.0 / 3);
        double weight = peak > 0 ? scale / (point.load() * peak) : 0;
        observations.add(
            Observation.of(
                features,
                new double[] {c, c, c},
                new double[] {weight / 3, weight / 3, weight / 3},
                -weight * point.load() * point.stress() / scale));
        work += point.stress() * (1 - point.load());
      }
    }
    if (!(work > 0)) {
      throw new BadInputException(
          "In the volumetric curve the pressure must rise as the volume falls.");
    }
    List<Structure> structures =
        Stream.of(Guarantee.ALL_STATES, Guarantee.CONSTANT_VOLUME)
            .map(guarantee -> Structure.of(0, 2, Structure.VOLUME, Structure.VOLUME, guarantee))
            .toList();
    return SplitFit.choose(structures, 0.5, observations, observations, recipe, Progress.NONE);
  }

  /**
   * One mode cannot tell Ī₁ from the other features, so it gets Ī₁ alone. Two modes get every skip
   * term. The neurons see the rest only once equibiaxial states, where Ī₂ leads, are measured.
   */
  private Structure determinedStructure() {
    double[] reach = new double[3];
    for (double[] c : states) {
      double[] strain = Tensors.makeDeviatoric(Arrays.stream(c).map(Math::log).toArray());
      double size = Math.sqrt(Vectors.squaredNorm(strain));
      // 1 in uniaxial tension, 0 in planar and −1 in equibiaxial.
      double mode = Math.sqrt(54) * strain[0] * strain[1] * strain[2] / Math.pow(size, 3);
      int kind = mode > 0.5 ? 0 : mode < -0.5 ? 2 : 1;
      reach[kind] = Math.max(reach[kind], size);
    }
    double enough = REACH * Vectors.maxAbs(reach);
    boolean oneMode = Arrays.stream(reach).filter(size -> size >= enough).count() < 2;
    return Structure.of(
        recipe.width,
        0,
        !oneMode && reach[2] >= enough ? Structure.SHAPE : Structure.FIRST_INVARIANT,
        oneMode ? Structure.FIRST_INVARIANT : Structure.SHAPE,
        Guarantee.ALL_STATES);
  }

  private List<Observation> observe(Optional<Material> last) {
    states.clear();
    List<Observation> observations = new ArrayList<>();
    for (Curve curve : shapes) {
      List<Curve.Point> points = thinned(curve);
      for (Curve.Point point : points) {
        // Between the absolute error, which neglects small strains, and the relative, which their
        // noise rules.
        double weight =
            1
                / Math.sqrt(
                    (Math.abs(point.stress()) / scale + 0.1)
                        * Math.max(1, points.size() / FULL_CURVE));
        double[] c = state(curve, point, last);
        states.add(c);
        double arm =
            curve.mode().isStretch()
                ? point.load()
                : Math.copySign(Math.sqrt(c[0]) + Math.sqrt(c[2]), point.load());
        observations.add(
            Observation.of(
                features,
                c,
                new double[] {weight / arm, 0, -weight / arm},
                weight * point.stress() / scale));
        if (!Double.isNaN(point.secondStress())) {
          observations.add(
              Observation.of(
                  features,
                  c,
                  new double[] {0, weight / point.secondLoad(), -weight / point.secondLoad()},
                  weight * point.secondStress() / scale));
        }
      }
    }
    return observations;
  }

  /** The eigenvalues of C at a point: the loaded axis first, and the free one last. */
  private static double[] state(Curve curve, Curve.Point point, Optional<Material> last) {
    if (!curve.mode().isStretch()) {
      return Arrays.stream(curve.isochoricStrains(point)).map(e -> Math.exp(2 * e)).toArray();
    }
    double volume = last.map(material -> volume(curve, point, material)).orElse(1.0);
    Deformation f = curve.prescribed(point);
    int free = curve.mode().load().freeAxes();
    double lateral = Math.pow(volume / f.determinant(), 2.0 / free);
    return new double[] {
      point.load() * point.load(), free == 2 ? lateral : Math.pow(f.get(1, 1), 2), lateral
    };
  }

  /**
   * By bisection, since the mean stress rises with the volume. The share of τ₂ in it is the
   * model's.
   */
  private static double volume(Curve curve, Curve.Point point, Material material) {
    double first = point.load() * point.stress();
    double second = curve.mode() == Curve.Mode.UNIAXIAL ? 0 : first;
    if (curve.mode().load() == Load.PLANAR) {
      second =
          point.secondLoad()
              * new Curve(Curve.Mode.BIAXIAL, List.of(point))
                  .predictedBy(material)
                  .points()
                  .get(0)
                  .secondStress();
    }
    Evaluator evaluator = material.newEvaluator();
    Response response = new Response();
    double log = 0;
    for (double step = 2; step > 1e-9; step /= 2) {
      double stretch = Math.exp(log / 3);
      evaluator.evaluateStress(Deformation.ofStretches(stretch, stretch, stretch), response);
      log += 3 * stretch * stretch * response.stress(0) < first + second ? step : -step;
    }
    return Math.exp(log);
  }

  private static List<Curve.Point> thinned(Curve curve) {
    int size = curve.points().size();
    int count = Math.min(size, MAX_POINTS);
    return IntStream.rangeClosed(1, count)
        .mapToObj(i -> curve.points().get((int) ((long) i * size / count) - 1))
        .toList();
  }

  private static double peak(Curve curve) {
    return curve.points().stream().mapToDouble(point -> Math.abs(point.stress())).max().orElse(0);
  }
}
