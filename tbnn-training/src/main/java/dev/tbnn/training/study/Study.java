package dev.tbnn.training.study;

import dev.tbnn.api.BadInputException;
import dev.tbnn.api.io.InputFiles;
import dev.tbnn.api.io.OutputFiles;
import dev.tbnn.model.json.Json;
import dev.tbnn.training.Progress;
import dev.tbnn.training.internal.Recipe;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;

/** Trials, and the folder in which each is saved as it finishes. Any process can add to it. */
public final class Study {
  private static final int MAX_FILE_BYTES = 1 << 20;

  private final List<Trial> trials = new ArrayList<>();
  private final Path folder;

  /**
   * The plan on every case. The repeats are outermost, so that an unfinished study is a smaller
   * one.
   */
  public Study(List<Case> cases, Plan plan, Path directory) {
    List<Recipe> recipes = plan.recipes();
    folder = directory.resolve("runs");
    for (int repeat = 0; repeat < plan.seeds() * cases.get(0).folds(); repeat++) {
      for (Case data : cases) {
        for (Recipe recipe : recipes) {
          Recipe seeded = recipe.copy();
          seeded.seed = repeat;
          trials.add(new Trial(data, seeded));
        }
      }
    }
  }

  public int size() {
    return trials.size();
  }

  /** The trials that have finished, in the study's order. */
  public List<Outcome> finished() {
    return trials.stream().flatMap(trial -> read(trial, folder).stream()).toList();
  }

  /** Copies in what a shard has finished in another directory. */
  public void merge(Path directory) {
    if (!Files.isDirectory(directory.resolve("runs"))) {
      throw new BadInputException(directory + ": it has no folder runs, so it holds no study.");
    }
    trials.forEach(trial -> read(trial, directory.resolve("runs")).ifPresent(this::save));
  }

  /** Runs what is missing of shard {@code index} of {@code count}, counted from 0. */
  public void run(int index, int count, int threads, Progress progress)
      throws InterruptedException {
    List<Trial> missing =
        IntStream.range(0, trials.size())
            .filter(i -> i % count == index)
            .mapToObj(trials::get)
            .filter(trial -> read(trial, folder).isEmpty())
            .toList();
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    try {
      CompletionService<Outcome> results = new ExecutorCompletionService<>(pool);
      List<Future<Outcome>> started =
          missing.stream()
              .map(trial -> results.submit(() -> Outcome.measure(trial, trial.train())))
              .toList();
      for (int done = 1; done <= started.size(); done++) {
        save(results.take().get());
        progress.update(done, started.size());
      }
    } catch (ExecutionException e) {
      throw e.getCause() instanceof RuntimeException cause
          ? cause
          : new IllegalStateException(e.getCause());
    } finally {
      pool.shutdownNow();
    }
  }

  private void save(Outcome outcome) {
    OutputFiles.write(
        folder.resolve(outcome.trial().id() + ".json"),
        outcome.toJson().getBytes(StandardCharsets.UTF_8));
  }

  private static Optional<Outcome> read(Trial trial, Path folder) {
    Path file = folder.resolve(trial.id() + ".json");
    if (!Files.exists(file)) {
      return Optional.empty();
    }
    return Optional.of(
        Outcome.fromJson(
            trial, Json.parse(InputFiles.read(file, MAX_FILE_BYTES), file.toString())));
  }
}
