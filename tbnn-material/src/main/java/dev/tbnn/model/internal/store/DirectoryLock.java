package dev.tbnn.model.internal.store;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/**
 * Admits one writer at a time to a directory, among threads and processes. The operating system
 * frees the lock of a process that dies.
 *
 * <p>The holder deletes the lock file when it is done, and then writes a byte to it. That tells a
 * process which waited on the deleted file to start again.
 */
final class DirectoryLock {
  private static final String FILE = ".writing.lock";

  interface Work {
    void run() throws IOException;
  }

  private DirectoryLock() {}

  /** File locks belong to the whole JVM, so its threads take turns here. */
  static synchronized void whileHeld(Path directory, Work work) throws IOException {
    if (!directory.getFileSystem().equals(FileSystems.getDefault())) {
      work.run();
      return;
    }
    Path file = directory.resolve(FILE);
    for (boolean done = false; !done; ) {
      try (FileChannel channel =
          FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
        lock(channel);
        done = channel.size() == 0;
        if (done) {
          try {
            work.run();
          } finally {
            Files.deleteIfExists(file);
            channel.write(ByteBuffer.allocate(1));
          }
        }
      }
    }
  }

  /** Some network file systems have no locks. A single writer must still be able to save there. */
  private static void lock(FileChannel channel) throws IOException {
    try {
      channel.lock();
    } catch (IOException noLocks) {
      if (!channel.isOpen()) {
        throw noLocks;
      }
    }
  }
}
