package dev.halfstep.bench;

import java.lang.management.ManagementFactory;
import java.util.concurrent.locks.LockSupport;

/** Stands for another plug-in in the bundle's JVM. {@code blocks.c} calls it. */
final class Neighbour {
  private static final int BYTES_A_MILLISECOND = 100_000;
  private static final byte[][] RECENT = new byte[1000][];

  private Neighbour() {}

  /** Returns the collections so far. */
  static long collections() {
    return ManagementFactory.getGarbageCollectorMXBeans().stream()
        .filter(bean -> !bean.getName().contains("Pauses"))
        .mapToLong(bean -> bean.getCollectionCount())
        .sum();
  }

  /** Starts a thread that allocates 100 MB/s, and returns the collections so far. */
  static long allocate() {
    Thread thread =
        new Thread(
            () -> {
              long start = System.nanoTime();
              for (long millisecond = 1; ; millisecond++) {
                for (int i = 0; i < BYTES_A_MILLISECOND / 1000; i++) {
                  RECENT[(int) ((100 * millisecond + i) % RECENT.length)] = new byte[1000];
                }
                LockSupport.parkNanos(start + millisecond * 1_000_000 - System.nanoTime());
              }
            });
    thread.setDaemon(true);
    thread.start();
    return collections();
  }
}
