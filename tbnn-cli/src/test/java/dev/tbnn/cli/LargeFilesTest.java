package dev.tbnn.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The limits of size that the manual states. */
class LargeFilesTest {
  @TempDir Path folder;

  private Path file(String header, int rows, IntFunction<String> row) throws IOException {
    Path file = folder.resolve("large.csv");
    Files.write(
        file,
        (Iterable<String>)
            Stream.concat(Stream.of(header), IntStream.range(0, rows).mapToObj(row))::iterator);
    return file;
  }

  private static Run inSmallHeap(Object... arguments) throws Exception {
    Run run = Run.of(Run.process(List.of("-Xmx256m", "-XX:+UseSerialGC", "-Xmn48m"), arguments));
    assertThat(run.status()).as(run.out()).isZero();
    return run;
  }

  @Test
  void theLongestLabFileIsReadInASmallHeap() throws Exception {
    Path file =
        file(
            "Travel 1 (um),Travel 2 (um),Load 1 (mN),Load 2 (mN)",
            2_000_000,
            i -> i + "," + i + "," + i + "," + i);
    assertThat(inSmallHeap("curve", "--biaxial", file, "--length", 2000, "--area", 1).out())
        .contains("read 2000000 rows");
  }

  @Test
  void theLongestTensorFileIsScoredInASmallHeap() throws Exception {
    Path file = file("C11,C22,C33,S11,S22,S33", 1_000_000, i -> "1." + i + ",1,1,1,0,0");
    assertThat(inSmallHeap("score", "neo-hooke", "--data", file).out())
        .contains("Reading", ",1000000");
  }

  @Test
  void aFileOrADeckPastItsLimitIsRefusedUnread() throws IOException {
    Path file = file("strain,stress", 2_100_000, i -> "1x");
    assertThat(Run.refused("curve", "--uniaxial", file)).contains("limit of 2,000,000 rows");
    assertThat(Run.refused("curve", "--data", file)).contains("limit of 1,000,000 rows");
    try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
      sparse.setLength(257 << 20);
    }
    assertThat(Run.refused("solve", file, "--out", folder)).contains("limit of 256 MiB");
    assertThat(
            Run.refused(
                "solve",
                Files.writeString(folder.resolve("job.inp"), "*INCLUDE, INPUT=large.csv"),
                "--out",
                folder))
        .contains("job.inp, line 1", "256 MiB");
  }
}
