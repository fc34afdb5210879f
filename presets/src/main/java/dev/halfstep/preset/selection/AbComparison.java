package dev.halfstep.preset.selection;

import dev.halfstep.preset.Preset;
import dev.halfstep.preset.Settings;
import org.jspecify.annotations.Nullable;

/**
 * What a selection knows beyond the settings that are heard.
 *
 * @param onB whether B is heard
 * @param locked whether sounds leave Method, Alpha and Oversampling alone
 * @param preset the one that was loaded last on this side
 * @param other the settings of the side that is not heard, once there has been a swap
 * @param otherPreset the one that was loaded last on that side
 * @param layout the pedals that the panel shows
 */
public record AbComparison(
    boolean onB,
    boolean locked,
    @Nullable Preset preset,
    @Nullable Settings other,
    @Nullable Preset otherPreset,
    BoardLayout layout) {
  /** Before anything has been chosen. */
  public static final AbComparison EMPTY =
      new AbComparison(false, false, null, null, null, BoardLayout.USUAL);

  /** Returns them with another preset as the one loaded last. */
  public AbComparison withPreset(@Nullable Preset loaded) {
    return new AbComparison(onB, locked, loaded, other, otherPreset, layout);
  }

  AbComparison withOther(Settings sound, @Nullable Preset loaded) {
    return new AbComparison(onB, locked, preset, sound, loaded, layout);
  }

  AbComparison withLock(boolean lock) {
    return new AbComparison(onB, lock, preset, other, otherPreset, layout);
  }

  AbComparison withLayout(BoardLayout shown) {
    return new AbComparison(onB, locked, preset, other, otherPreset, shown);
  }
}
