package dev.halfstep.plugin;

import static dev.halfstep.testing.Checks.assertContains;

import dev.halfstep.parameter.Fallback;
import dev.halfstep.preset.FactoryPresets;
import dev.halfstep.preset.Settings;
import dev.halfstep.testing.Checkout;
import dev.halfstep.testing.Run;
import dev.halfstep.testing.Runtimes;
import dev.halfstep.testing.Signals;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A rig that loads while the JIT gets no time, in a JVM whose compilers can be locked. */
@Tag("slow")
class HeldJitTest {
  private static final String WHITE_BOX = "jdk.test.whitebox.WhiteBox";

  @TempDir Path folder;

  @Test
  void aRigThatWasTooHeavyIsBackInFullOnceTheJitCanWork() throws IOException {
    // HotSpot links these methods of its test interface by their names.
    Path source =
        Files.writeString(
            folder.resolve("WhiteBox.java"),
            """
            package jdk.test.whitebox;
            public class WhiteBox {
              static { registerNatives(); }
              private static native void registerNatives();
              public native void lockCompilation();
              public native void unlockCompilation();
            }
            """);
    Run.of(Runtimes.REAL.resolve("bin/javac"), "-d", folder, source).ok();
    String out =
        Run.of(
                Runtimes.REAL.resolve("bin/java"),
                List.of("@" + Checkout.path("jit.options"), "@" + Checkout.path("jvm.options")),
                List.of("-XX:+UseSerialGC", "-XX:+WhiteBoxAPI", "-Xbootclasspath/a:" + folder),
                List.of("-cp", System.getProperty("java.class.path"), Player.class.getName()))
            .ok()
            .out();
    assertContains(out, "held back: TOO_HEAVY", "let go: NONE, left out 0, lowered 0");
    out.lines().filter(line -> line.startsWith("in full")).forEach(System.out::println);
  }

  /** Plays British Crunch in real time. */
  static final class Player {
    /**
     * At this rate no machine interprets the circuits in time, and any plays them compiled at 1×.
     */
    private static final int RATE = 192_000;

    private static final int BLOCK = 1024;
    private static final double PATIENCE = 60;

    private final double[][] input = {Signals.sine(0.3, (double) RATE / BLOCK, RATE, BLOCK)};
    private final double[][] output = new double[1][BLOCK];
    private final Processor processor;

    private Player(Settings sound) {
      processor = new Processor(RATE, 1, new Controls(sound));
    }

    public static void main(String[] arguments) throws ReflectiveOperationException {
      Settings sound =
          FactoryPresets.BANK_1.stream()
              .filter(preset -> preset.name().equals("British Crunch"))
              .findAny()
              .orElseThrow()
              .settings()
              .with("oversampling=1");
      Object jit = Class.forName(WHITE_BOX).getConstructor().newInstance();
      jit.getClass().getMethod("lockCompilation").invoke(jit);
      Player player = new Player(sound);
      Processor processor = player.processor;
      player.playUntil(() -> processor.fallback() == Fallback.TOO_HEAVY);
      System.out.println("held back: " + processor.fallback());
      jit.getClass().getMethod("unlockCompilation").invoke(jit);
      double seconds = player.playUntil(() -> processor.fallback() == Fallback.NONE);
      System.out.printf(
          "let go: %s, left out %d, lowered %d%nin full after %.1f s%n",
          processor.fallback(), processor.leftOut(), processor.loweredFactor(), seconds);
    }

    /** Returns the seconds that it took. */
    private double playUntil(BooleanSupplier done) {
      long start = System.nanoTime();
      double seconds = 0;
      do {
        processor.process(input, Processor.NO_SIDECHAIN, output, 0, BLOCK);
        seconds += (double) BLOCK / RATE;
        LockSupport.parkNanos(start + (long) (1e9 * seconds) - System.nanoTime());
      } while (!done.getAsBoolean() && seconds < PATIENCE);
      return 1e-9 * (double) (System.nanoTime() - start);
    }
  }
}
