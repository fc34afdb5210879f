package dev.halfstep.editor.effect;

import dev.halfstep.measure.analysis.Recording;
import dev.halfstep.numeric.Decibels;
import dev.halfstep.parameter.Parameter;
import java.util.Arrays;
import java.util.Optional;

/** Keeps the last seconds in which something was played, however long ago that was. */
public final class InputRecorder {
  private static final double SECONDS = 4;
  private static final double LEAST_SECONDS = 0.4;

  /** −36 dBFS after Input: above hum, and far below a picked note. */
  private static final double PLAYING = 0.016;

  private final Effect effect;
  private final double[] fresh = new double[Tap.LONGEST];
  private float[] ring = {};
  private long written;
  private int seen;

  public InputRecorder(Effect effect) {
    this.effect = effect;
    seen = effect.signals().input.frames();
  }

  /** Takes what is new. Call it for each frame of the picture. */
  public void poll() {
    Tap tap = effect.signals().input;
    int length = (int) (SECONDS * effect.signals().rate());
    if (length != ring.length) {
      ring = new float[length];
      written = 0;
    }
    int end = tap.frames();
    int count = Math.max(0, Math.min(Math.min(end - seen, Tap.LONGEST), length));
    seen = end;
    tap.read(end, fresh, count);
    double peak = 0;
    for (int i = 0; i < count; i++) {
      peak = Math.max(peak, Math.abs(fresh[i]));
    }
    boolean playing = Decibels.of(peak / PLAYING) + effect.settings().get(Parameter.INPUT) > 0;
    for (int i = 0; playing && i < count; i++) {
      ring[(int) (written++ % length)] = (float) fresh[i];
    }
  }

  /** Returns them, unless there is too little. */
  public Optional<Recording> played() {
    double rate = effect.signals().rate();
    if (written <= LEAST_SECONDS * rate) {
      return Optional.empty();
    }
    double[] samples = new double[(int) Math.min(written, ring.length)];
    Arrays.setAll(samples, i -> ring[(int) ((written - samples.length + i) % ring.length)]);
    return Optional.of(new Recording("your playing", (int) Math.round(rate), samples));
  }
}
