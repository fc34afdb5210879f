package dev.halfstep.plugin;

import dev.halfstep.method.Method;
import dev.halfstep.preset.Choices;
import dev.halfstep.preset.Parameter;
import dev.halfstep.preset.Pedal;
import dev.halfstep.preset.Settings;
import java.util.SplittableRandom;

/**
 * Plays through every path of the effect, once a process, so that all its classes are loaded and
 * its loops compiled before an audio thread needs them.
 */
public final class WarmUp {
  /** A low rate, so that the guard's waits and trials pass in few samples. */
  private static final double RATE = 4000;

  private static final int BLOCK = 48;
  private static final int ROUNDS = 3;
  private static boolean done;

  private final double[][] input = new double[2][BLOCK];
  private final double[][] output = new double[2][BLOCK];
  private final SplittableRandom random = new SplittableRandom(1);
  private int clock;

  private WarmUp() {}

  /** Returns when the warm-up is over. Never call it on an audio thread. */
  public static synchronized void once() {
    if (!done) {
      WarmUp warmUp = new WarmUp();
      for (int round = 0; round < ROUNDS; round++) {
        warmUp.tour(2);
        warmUp.tour(1);
      }
      done = true;
    }
  }

  private void tour(int channels) {
    Controls controls = new Controls(Settings.DEFAULT);
    Processor processor = new Processor(RATE, channels, controls);
    processor.setOffline(channels == 1);
    for (Method method : Method.values()) {
      for (int variant = 0; variant < 4; variant++) {
        boolean gentle = variant % 2 == 0;
        controls.load(settings -> shuffled(method, gentle));
        play(processor, gentle ? 0.2 : 20, 5);
        controls.set(Parameter.KORG35_ENVELOPE, 0);
        processor.set(Parameter.CLIPPER_DRIVE, random.nextDouble(40));
        play(processor, variant == 3 ? 0 : 0.5, 3);
      }
    }
    processor.reset();
    // Long enough for the guard to step in, try again and hand back.
    controls.load(
        settings -> Settings.DEFAULT.with("method=non-iterative-1", "oversampling=1", "korg35=on"));
    play(processor, 1, 8);
    play(processor, 1e-4, 50);
  }

  private Settings shuffled(Method method, boolean gentle) {
    Settings settings = Settings.DEFAULT;
    for (Parameter parameter : Parameter.ALL) {
      if (!gentle || parameter.range() instanceof Choices) {
        settings = settings.with(parameter, parameter.range().valueAt(random.nextDouble()));
      }
    }
    for (Pedal pedal : Pedal.values()) {
      settings = settings.with(pedal.footswitch(), gentle || random.nextBoolean() ? 1 : 0);
    }
    return settings
        .with(Parameter.METHOD, method.ordinal())
        .with(Parameter.OFFLINE_OVERSAMPLING, 0)
        .with(Parameter.OVERSAMPLING, random.nextInt(random.nextInt(8) == 0 ? 6 : 3));
  }

  private void play(Processor processor, double level, int blocks) {
    for (int block = 0; block < blocks; block++) {
      for (int i = 0; i < BLOCK; i++) {
        input[0][i] = level * Math.sin(0.05 * clock++);
        input[1][i] = level > 1 && i == 0 ? Double.POSITIVE_INFINITY : -input[0][i];
      }
      processor.process(input, level > 1 ? Processor.NO_SIDECHAIN : input, output, 0, BLOCK);
      processor.isUnstable();
    }
  }
}
