package dev.halfstep.cli.render;

import dev.halfstep.parameter.Parameter;
import dev.halfstep.plugin.Change;
import dev.halfstep.preset.library.PresetLibrary;
import dev.halfstep.support.Spelling;
import dev.halfstep.support.UserException;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A change at a time in the input.
 *
 * @param seconds when
 * @param change what
 */
public record Cue(double seconds, Change change) {
  private static final Pattern FORM = Pattern.compile(" *(\\d+[.,]?\\d*|[.,]\\d+) *s? *:(.*)");

  /** Reads {@code SECONDS:KEY=VALUE}. */
  public static Cue parse(String text, PresetLibrary library, Consumer<String> warn) {
    Matcher form = FORM.matcher(text);
    if (!form.matches()) {
      throw new UserException(
          "--at %s is not of the form SECONDS:KEY=VALUE, such as 1.5:method=bdf2",
          Spelling.quote(text));
    }
    Change change = Change.parse(form.group(2), library, warn);
    if (change.key().equals(Parameter.PHASE.key())) {
      throw new UserException(
          "phase changes the latency, so it cannot change within a file; use --set");
    }
    return new Cue(Double.parseDouble(form.group(1).replace(',', '.')), change);
  }
}
