package dev.tbnn.data;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tbnn.api.BadInputException;
import dev.tbnn.training.Curve;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Seeded records of known curves, as a machine would write them. */
class RecordsTest {
  private static final double LENGTH = 20;
  private static final int TRIALS = Integer.getInteger("trials", 60);

  @TempDir Path folder;

  /** A test of one specimen. Strain and stress count outwards, and the largest stress is 1. */
  private static final class Machine {
    final Random random;
    final int sign;
    final double reach;
    final DoubleUnaryOperator law;
    final int steps;
    final StringBuilder text = new StringBuilder("Position (mm),Load (N)\n");
    double slack;
    double start;
    double offset;
    double noise;
    double wobble;
    int holds;
    int cycles;
    boolean breaks;

    Machine(int seed, boolean tissue) {
      random = new Random(31L * seed * seed + seed);
      sign = random.nextInt(3) == 0 ? -1 : 1;
      reach = sign < 0 || tissue ? random.nextDouble(0.2, 0.5) : random.nextDouble(0.5, 3);
      double rate = random.nextDouble(3, 9) / reach;
      DoubleUnaryOperator shape =
          tissue
              ? e -> Math.expm1(rate * e)
              : e -> sign * (1 + sign * e - Math.pow(1 + sign * e, -2));
      law = e -> shape.applyAsDouble(e) / shape.applyAsDouble(reach);
      steps = new int[] {60, 200, 1500}[random.nextInt(3)];
      noise = new double[] {0, 0.001, 0.005}[random.nextInt(3)];
      wobble = steps > 1000 && random.nextBoolean() ? 3e-4 * reach : 0;
    }

    Machine withHistory() {
      holds = random.nextInt(3);
      cycles = random.nextInt(3);
      breaks = cycles == 0 && random.nextBoolean();
      return this;
    }

    Machine withFalseZeros() {
      slack = random.nextBoolean() ? 0 : random.nextDouble(0.3) * reach;
      start = random.nextBoolean() ? 0 : random.nextDouble(-30, 30);
      offset = random.nextBoolean() ? 0 : random.nextDouble(-0.1, 0.1);
      return this;
    }

    void row(double strain, double stress) {
      text.append(start + sign * LENGTH * (slack + strain + wobble * random.nextGaussian()))
          .append(',')
          .append(sign * (stress + offset + noise * random.nextGaussian()))
          .append('\n');
    }

    /** Each later loading is a tenth softer, and each unloading runs a little past zero. */
    String record() {
      double step = reach / steps;
      int total = (int) Math.round((reach + slack) / step);
      for (int cycle = 0; cycle <= cycles; cycle++) {
        for (int i = 0; i <= total; i++) {
          double strain = -slack + (reach + slack) * i / total;
          double stress = Math.pow(0.9, cycle) * law.applyAsDouble(Math.max(0, strain));
          row(strain, stress);
          boolean held =
              holds > 0
                  && i > total / 2
                  && (total - i) % (total / 5) == 0
                  && (total - i) / (total / 5) < holds;
          for (int k = 1; held && k <= steps / 6; k++) {
            row(strain, stress * (0.8 + 0.2 * Math.exp(-20.0 * k / steps)));
          }
        }
        for (int i = 1; cycles > 0 && i <= total * 1.04; i++) {
          double strain = reach - (reach + slack) * i / total;
          row(
              strain,
              0.7 * law.applyAsDouble(Math.max(0, strain)) + Math.min(0, strain + slack) / reach);
        }
      }
      for (int i = 1; breaks && i <= steps / 10; i++) {
        row(reach + i * step, 0);
      }
      return text.toString();
    }

    /** The relative error, beyond what the noise explains; or 1 if the curve is not whole. */
    double error(LabFile file, double factor) {
      List<Curve.Point> points = file.curves().get(0).curve().points();
      double errors = 0;
      double squares = 0;
      for (Curve.Point point : points) {
        double exact = factor * law.applyAsDouble(sign * (point.load() - 1));
        errors += Math.pow(sign * point.stress() - exact, 2) - (steps < 400 ? noise * noise : 0);
        squares += exact * exact;
      }
      double last =
          points.stream().mapToDouble(point -> sign * (point.load() - 1)).max().orElseThrow();
      return Math.abs(last / reach - 1) > 0.04 ? 1 : Math.sqrt(Math.max(0, errors) / squares);
    }
  }

  private LabFile read(Machine machine, ReadOptions options) throws IOException {
    Path file = folder.resolve("record.csv");
    Files.writeString(file, machine.text.length() > 30 ? machine.text : machine.record());
    return LabFile.read(file, Curve.Mode.UNIAXIAL, options.withLength(LENGTH).withArea(1));
  }

  @Test
  void cyclesHoldsAndABreakGoWithoutAWarning() throws IOException {
    for (int seed = 0; seed < TRIALS; seed++) {
      Machine machine = new Machine(seed, false).withHistory();
      LabFile file = read(machine, ReadOptions.NONE);
      assertThat(machine.error(file, 1)).as("%d %s", seed, file.notes()).isLessThan(0.02);
      assertThat(file.warnings()).as("%d", seed).isEmpty();
      String notes = file.notes().toString();
      assertThat(List.of(notes.contains("of unloading"), notes.contains("beyond the break")))
          .as("%d %s", seed, notes)
          .containsExactly(machine.cycles > 0, machine.breaks);
      assertThat(machine.holds == 0 || notes.contains("of holding"))
          .as("%d %s", seed, notes)
          .isTrue();
      LabFile last = read(machine, ReadOptions.NONE.withCycle(ReadOptions.LAST_CYCLE));
      assertThat(machine.error(last, Math.pow(0.9, machine.cycles)))
          .as("%d %s", seed, last.notes())
          .isLessThan(0.02);
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aFalseZeroIsMendedOrNamed(boolean tissue) throws IOException {
    for (int seed = 0; seed < TRIALS; seed++) {
      Machine machine = new Machine(seed, tissue).withHistory().withFalseZeros();
      LabFile file;
      try {
        file = read(machine, ReadOptions.NONE);
      } catch (BadInputException refused) {
        assertThat(refused).as("%d", seed).hasMessageContaining("withZero");
        continue;
      }
      assertThat(machine.error(file, 1) < 0.02 || file.warnings().toString().contains("withZero"))
          .as("%d %s", seed, file.notes())
          .isTrue();
    }
  }

  @Test
  void theAdviceMendsAnyFalseZeroOfARubber() throws IOException {
    for (int seed = 0; seed < TRIALS; seed++) {
      Machine machine = new Machine(seed, false).withHistory().withFalseZeros();
      LabFile file = read(machine, ReadOptions.NONE.withZero(Zero.CONTACT));
      // Noise blurs the contact, by a row or two in the coarsest records.
      assertThat(machine.error(file, 1))
          .as("%d %s", seed, file.notes())
          .isLessThan(0.02 + machine.noise);
    }
  }

  @Test
  void aTissuesToeIsNeverCutUnasked() throws IOException {
    for (int seed = 0; seed < TRIALS; seed++) {
      Machine machine = new Machine(seed, true);
      LabFile file = read(machine, ReadOptions.NONE);
      assertThat(machine.error(file, 1)).as("%d %s", seed, file.notes()).isLessThan(0.02);
      assertThat(file.notes().toString())
          .as("%d", seed)
          .doesNotContain("taken as zero", "before contact");
    }
  }
}
