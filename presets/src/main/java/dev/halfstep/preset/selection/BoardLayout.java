package dev.halfstep.preset.selection;

import dev.halfstep.asset.FileKey;
import dev.halfstep.parameter.Parameter;
import dev.halfstep.parameter.Pedal;
import dev.halfstep.parameter.Slot;
import dev.halfstep.parameter.Values;
import dev.halfstep.preset.Preset;
import java.util.stream.Stream;

/**
 * Which pedals the panel shows. It changes no sound, and a pedal that is on is always shown.
 *
 * @param removed a bit for each pedal that is off the board
 * @param folded a bit for each that the user has folded
 */
public record BoardLayout(int removed, int folded) {
  /** The built-in pedals and the first slot are on the board. */
  public static final BoardLayout USUAL =
      new BoardLayout(bits(Parameter.SLOTS.subList(1, Parameter.SLOTS.size()).stream()), 0);

  private static int bits(Stream<Slot> slots) {
    return slots.mapToInt(slot -> bit(Pedal.of(slot))).sum();
  }

  private static int bit(Pedal pedal) {
    return 1 << pedal.index();
  }

  /** Returns whether a pedal is on the board. */
  public boolean shows(Pedal pedal, Values values) {
    return (removed & bit(pedal)) == 0 || values.isOn(pedal.footswitch());
  }

  /** Returns whether the user has folded a pedal. */
  public boolean isFolded(Pedal pedal) {
    return (folded & bit(pedal)) != 0;
  }

  /** Returns this layout with a pedal on the board or off it. */
  public BoardLayout showing(Pedal pedal, boolean shown) {
    return new BoardLayout(shown ? removed & ~bit(pedal) : removed | bit(pedal), folded);
  }

  /** Returns this layout with a pedal folded or open. */
  public BoardLayout folding(Pedal pedal, boolean fold) {
    return new BoardLayout(removed, fold ? folded | bit(pedal) : folded & ~bit(pedal));
  }

  /** A sound takes the further slots off the board, but for those that it has a circuit for. */
  BoardLayout after(Preset preset) {
    int used = bits(preset.circuits().stream().map(FileKey::slot));
    return preset.kind() == Preset.Kind.SOUND
        ? new BoardLayout((removed | USUAL.removed) & ~used, folded)
        : this;
  }
}
