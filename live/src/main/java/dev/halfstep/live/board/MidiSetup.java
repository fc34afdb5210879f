package dev.halfstep.live.board;

import dev.halfstep.support.Spelling;
import dev.halfstep.support.UserException;
import java.util.List;
import java.util.Map;

/**
 * What to make of MIDI.
 *
 * @param channel the one to listen to, from 1 to 16, or {@link #ALL}
 * @param mappings by where they apply
 */
public record MidiSetup(int channel, Map<Binding, List<Mapping>> mappings) {
  /** Stands for every channel. */
  public static final int ALL = 0;

  /** The highest channel. */
  public static final int CHANNELS = 16;

  /** Reads a channel's number, or {@code all}. */
  public static int parseChannel(String text) {
    if (text.matches("(?i)all|omni")) {
      return ALL;
    }
    if (!text.matches("0?[1-9]|1[0-6]")) {
      throw new UserException(
          "%s is not a MIDI channel; use 1 to 16, or all", Spelling.quote(text));
    }
    return Integer.parseInt(text);
  }

  /** Returns what {@link #parseChannel} reads. */
  public static String channelText(int channel) {
    return channel == ALL ? "all" : String.valueOf(channel);
  }
}
