package dev.halfstep.plugin;

import dev.halfstep.preset.FileKey;
import dev.halfstep.preset.Settings;
import dev.halfstep.preset.SoundFile;
import org.jspecify.annotations.Nullable;

/** Makes what one processor needs of the sound's files, on the thread that chooses them. */
final class Workshop {
  /**
   * All that is made, which the audio thread takes over whole.
   *
   * @param serial differs from that of the one before
   * @param cabinet none in a processor that has only the circuits
   */
  record Gear(int serial, @Nullable Cabinet cabinet) {}

  private final double sampleRate;
  private final boolean withCabinet;
  private @Nullable SoundFile cabinetFile;
  private Gear made = new Gear(0, null);
  private volatile Gear offered = made;

  Workshop(double sampleRate, boolean withCabinet) {
    this.sampleRate = sampleRate;
    this.withCabinet = withCabinet;
  }

  /** Makes what is new in some settings, or refuses it. Under the lock of the controls. */
  void make(Settings settings) {
    SoundFile file = settings.get(FileKey.CABINET);
    if (withCabinet && !file.equals(cabinetFile)) {
      made = new Gear(made.serial() + 1, new Cabinet(file, sampleRate));
      cabinetFile = file;
    }
  }

  /** Offers what was made last. Under the same lock. */
  void offer() {
    offered = made;
  }

  /** Audio thread. */
  Gear offered() {
    return offered;
  }
}
