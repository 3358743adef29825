package dev.tbnn.model.internal.store;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tbnn.api.BadInputException;
import dev.tbnn.model.Model;
import dev.tbnn.model.Variant;
import dev.tbnn.model.internal.RandomModels;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Threads and processes save and load one directory at once. */
class ConcurrentWritersTest {
  private static final int SAVES = 60;

  @TempDir private Path folder;

  /** One writer. Each model is read again, though it may be another writer's by then. */
  public static void main(String... arguments) {
    Path directory = Path.of(arguments[0]);
    for (int save = 0; save < SAVES; save++) {
      RandomModels.model(Variant.RIVLIN_POT, Integer.parseInt(arguments[1]) + save % 2)
          .save(directory, true);
      Model.load(directory);
    }
  }

  @Test
  void aReaderAlwaysFindsOneWholeModel() throws Exception {
    RandomModels.model(Variant.RIVLIN_POT, 0).save(folder, false);
    List<Process> processes = new ArrayList<>();
    List<CompletableFuture<Void>> threads = new ArrayList<>();
    for (String seed : List.of("10", "20")) {
      processes.add(
          new ProcessBuilder(
                  Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                  "-cp",
                  System.getProperty("java.class.path"),
                  getClass().getName(),
                  folder.toString(),
                  seed)
              .redirectErrorStream(true)
              .start());
      threads.add(
          CompletableFuture.runAsync(
              () -> main(folder.toString(), seed + "0"), task -> new Thread(task).start()));
    }
    while (processes.stream().anyMatch(Process::isAlive)
        || !threads.stream().allMatch(CompletableFuture::isDone)) {
      assertThat(Model.load(folder).variant()).isEqualTo(Variant.RIVLIN_POT);
    }
    threads.forEach(CompletableFuture::join);
    for (Process process : processes) {
      assertThat(process.exitValue())
          .as(new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
          .isZero();
    }
    assertThat(folder.toFile().list()).containsOnly("model.json", "weights.safetensors");
  }

  @Test
  void onlyOneOfTwoWritersThatMayNotReplaceSucceeds() {
    for (int trial = 0; trial < 20; trial++) {
      Path directory = folder.resolve("model" + trial);
      assertThat(
              IntStream.range(0, 2)
                  .parallel()
                  .filter(
                      seed -> {
                        try {
                          RandomModels.model(Variant.RIVLIN_POT, seed).save(directory, false);
                          return true;
                        } catch (BadInputException taken) {
                          return false;
                        }
                      })
                  .count())
          .isEqualTo(1);
    }
  }
}
