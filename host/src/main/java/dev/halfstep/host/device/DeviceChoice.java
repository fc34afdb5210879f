package dev.halfstep.host.device;

import dev.halfstep.host.board.Pedalboard;
import dev.halfstep.preset.Mistake;
import dev.halfstep.preset.Spelling;
import java.util.Arrays;
import java.util.Locale;

/**
 * The device that the user wants.
 *
 * @param backend JACK, the system's devices, or whichever is there
 * @param name part of a system device's name; empty for the default
 * @param rate in hertz; 0 for the default. JACK's is the server's
 * @param buffer in frames; 0 for the default
 */
public record DeviceChoice(Backend backend, String name, int rate, int buffer) {
  /** Whatever is there, as it is. */
  public static final DeviceChoice AUTOMATIC = new DeviceChoice(Backend.AUTO, "", 0, 0);

  /** The ways to reach a device. */
  public enum Backend {
    AUTO,
    JACK,
    SYSTEM;

    /** Returns the one with a name, in any case. */
    public static Backend named(String name) {
      return Arrays.stream(values())
          .filter(backend -> backend.key().equalsIgnoreCase(name))
          .findAny()
          .orElseThrow(
              () ->
                  new Mistake(
                      "%s is not a backend; use jack, system or auto", Spelling.quote(name)));
    }

    /** Returns its name in flags and settings. */
    public String key() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** Returns the same with another buffer. */
  public DeviceChoice withBuffer(int frames) {
    return new DeviceChoice(backend, name, rate, frames);
  }

  /** Refuses a rate or buffer that no device has. */
  public DeviceChoice {
    if (rate != 0 && (rate < 8000 || rate > 384_000)) {
      throw new Mistake("a rate of %d Hz is outside the range; use 8000 to 384000", rate);
    }
    if (buffer != 0 && (buffer < 16 || buffer > Pedalboard.MAX_FRAMES)) {
      throw new Mistake(
          "a buffer of %d samples is outside the range; use 16 to %d",
          buffer, Pedalboard.MAX_FRAMES);
    }
  }
}
