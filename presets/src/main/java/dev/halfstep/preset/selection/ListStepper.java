package dev.halfstep.preset.selection;

import java.util.List;
import java.util.function.IntConsumer;

/**
 * Says where the arrows of a list go. They start from the entry that is shown, but get past one
 * that is still loading, or that the same arrow has just failed to load.
 */
public final class ListStepper {
  private record Attempt(String from, String to, int direction) {}

  private volatile Attempt last = new Attempt("", "", 0);

  /** Notes that an entry is being loaded, however it was chosen. */
  public void noteChoice(String entry) {
    last = new Attempt("", entry, 0);
  }

  /** Chooses the entry so many places on, by its index. */
  public void step(
      List<String> entries, String shown, boolean loading, int places, IntConsumer choose) {
    int direction = Integer.signum(places);
    Attempt before = last;
    boolean failed = before.direction() == direction && before.from().equals(shown);
    int index = entries.indexOf(loading || failed ? before.to() : shown);
    int next = Math.floorMod((index < 0 ? Math.min(0, -places) : index) + places, entries.size());
    try {
      choose.accept(next);
    } finally {
      last = new Attempt(shown, entries.get(next), direction);
    }
  }
}
