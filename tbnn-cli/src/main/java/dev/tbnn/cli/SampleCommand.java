package dev.tbnn.cli;

import dev.tbnn.api.Material;
import dev.tbnn.cli.write.Tables;
import dev.tbnn.training.DataPoint;
import dev.tbnn.training.Sampler;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "sample",
    description = "Write C and S at states that fill invariant space, as the paper samples them.",
    footer = {"", "Example: tbnn sample gent --points 100 --noise 0.02 > gent.csv"})
final class SampleCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Mixin private MaterialArgument material;

  @Option(names = "--points", paramLabel = "N", description = "How many (default: 100).")
  private int points = 100;

  @Option(
      names = "--delta",
      paramLabel = "X",
      description = "The range of each entry of F around the identity (default: 0.2).")
  private double delta = 0.2;

  @Option(
      names = "--noise",
      paramLabel = "X",
      description = "The relative noise on the coefficients of I, C and inverse C (default: 0).")
  private double noise;

  @Option(names = "--seed", paramLabel = "N", description = "The random seed (default: 0).")
  private long seed;

  SampleCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    Sampler sampler = new Sampler(points, delta, noise, seed);
    Material source = material.load(terminal);
    List<DataPoint> data;
    try (ProgressMeter progress = terminal.progress("Sampling")) {
      data = sampler.sample(source, progress);
    }
    Tables.data(data, terminal::print);
    return ExitStatus.DONE;
  }
}
