package dev.tbnn.cli;

import dev.tbnn.training.Progress;
import java.io.PrintWriter;
import java.time.Duration;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** A progress bar: redrawn in place on a terminal, and a line every few seconds in a log. */
final class ProgressMeter implements Progress, AutoCloseable {
  private static final int WIDTH = 78;

  private final String task;
  private final PrintWriter err;
  private final boolean interactive;
  private final long start = System.nanoTime();
  private @Nullable ProgressBar bar;
  private volatile String drawn = "";

  ProgressMeter(String task, PrintWriter err, boolean interactive) {
    this.task = task;
    this.err = err;
    this.interactive = interactive;
  }

  @Override
  public synchronized void update(long done, long total) {
    // A task that is over in a moment needs no bar.
    if (bar == null && System.nanoTime() - start > 500_000_000) {
      bar =
          new ProgressBarBuilder()
              .setTaskName(task)
              .setInitialMax(total)
              .startsFrom(done, Duration.ofNanos(System.nanoTime() - start))
              .setStyle(ProgressBarStyle.ASCII)
              .setUpdateIntervalMillis(interactive ? 200 : 10_000)
              .setConsumer(new DelegatingProgressBarConsumer(this::draw, WIDTH))
              .build();
    }
    if (bar != null) {
      bar.stepTo(done);
    }
  }

  private void draw(String line) {
    if (!line.equals(drawn)) {
      drawn = line;
      err.print(interactive ? "\r" + line : line + System.lineSeparator());
      err.flush();
    }
  }

  @Override
  public synchronized void close() {
    if (bar != null) {
      bar.maxHint(bar.getCurrent()).close();
      if (interactive) {
        draw(" ".repeat(WIDTH) + "\r");
      }
    }
  }
}
