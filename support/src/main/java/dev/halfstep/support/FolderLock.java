package dev.halfstep.support;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;

/**
 * Lets one thread of one process at a time change a folder's files, so that no change is lost
 * between reading a file and writing it. A thread that has the lock may take it again.
 */
public final class FolderLock {
  /** The system's lock belongs to the whole process. */
  private static final ReentrantLock IN_PROCESS = new ReentrantLock();

  private FolderLock() {}

  /** Does some work under the lock of a folder, which is made if need be. */
  public static void run(Path folder, Runnable work) {
    get(
        folder,
        () -> {
          work.run();
          return true;
        });
  }

  /** Does what {@link #run} does, for work that has a result. */
  public static <T> T get(Path folder, Supplier<T> work) {
    IN_PROCESS.lock();
    try {
      return IN_PROCESS.getHoldCount() > 1 ? work.get() : amongProcesses(folder, work);
    } finally {
      IN_PROCESS.unlock();
    }
  }

  private static <T> T amongProcesses(Path folder, Supplier<T> work) {
    try (FileChannel channel =
        FileChannel.open(
            Files.createDirectories(folder).resolve(".lock"),
            StandardOpenOption.CREATE,
            StandardOpenOption.WRITE)) {
      channel.lock();
      return work.get();
    } catch (IOException e) {
      throw UserException.of("write in", folder, e);
    }
  }
}
