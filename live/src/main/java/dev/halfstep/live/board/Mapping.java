package dev.halfstep.live.board;

import dev.halfstep.parameter.Choices;
import dev.halfstep.parameter.FootAction;
import dev.halfstep.parameter.Learnable;
import dev.halfstep.parameter.Parameter;
import dev.halfstep.parameter.Range;
import dev.halfstep.parameter.Slot;
import dev.halfstep.preset.Settings;
import dev.halfstep.support.Spelling;
import dev.halfstep.support.UserException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a MIDI controller does.
 *
 * @param target what it works
 * @param toggles whether the controller springs back, so that only its presses count. A parameter
 *     then goes from one end of its range to the other. Otherwise it follows the controller, and an
 *     action comes with each of its changes
 * @param heel a parameter's value where the controller sends 0
 * @param toe that at 127, which may be the lower
 */
public record Mapping(Learnable target, boolean toggles, double heel, double toe) {
  private static final Pattern TEXT =
      Pattern.compile("(?is)(.*?)(?:,? +from +(.+?) +to +(.+?))?(?:,? +(toggle|latching))?");

  /** Creates one over the whole range. */
  public Mapping(Learnable target, boolean toggles) {
    this(
        target,
        toggles,
        target instanceof Parameter p ? p.range().min() : 0,
        target instanceof Parameter p ? p.range().max() : 1);
  }

  /** Returns whether something is an action, or has just two values. */
  public static boolean isSwitch(Learnable target) {
    return !(target instanceof Parameter parameter)
        || (parameter.range() instanceof Choices && parameter.range().max() == 1);
  }

  /** Reads one or more, with a semicolon between each two. */
  public static List<Mapping> parseAll(String text) {
    return Stream.of(text.split(";", -1)).map(String::strip).map(Mapping::parse).toList();
  }

  /** Returns what {@link #parseAll} reads. */
  public static String textOf(List<Mapping> mappings) {
    return mappings.stream().map(Mapping::text).collect(Collectors.joining("; "));
  }

  /** Reads such as {@code ring toggle}, {@code tuner} or {@code mix from 80 to 20}. */
  public static Mapping parse(String text) {
    Matcher parts = TEXT.matcher(text);
    String key = parts.matches() ? parts.group(1) : text;
    String kind = parts.matches() ? Objects.requireNonNullElse(parts.group(4), "") : "";
    FootAction action = FootAction.named(key).orElse(null);
    if (action != null && parts.group(2) != null) {
      throw new UserException("%s has no range", action.key());
    }
    if (action != null) {
      return new Mapping(action, !kind.equalsIgnoreCase("latching"));
    }
    Slot slot = Slot.ofControlKey(Spelling.fold(key)).orElse(null);
    if (slot != null) {
      return new Mapping(
          new NamedControl(
              slot,
              Spelling.fold(key),
              Objects.requireNonNullElse(parts.group(2), ""),
              Objects.requireNonNullElse(parts.group(3), "")),
          kind.equalsIgnoreCase("toggle"));
    }
    Parameter parameter = Parameter.named(key);
    Mapping whole = new Mapping(parameter, kind.equalsIgnoreCase("toggle"));
    return parts.group(2) == null
        ? whole
        : whole.between(parameter.parse(parts.group(2)), parameter.parse(parts.group(3)));
  }

  /** Returns what {@link #parse} reads. */
  public String text() {
    String range = "";
    if (target instanceof NamedControl control && !control.heel().isEmpty()) {
      range = " from " + control.heel() + " to " + control.toe();
    } else if (target instanceof Parameter parameter && !isWhole()) {
      range = " from " + parameter.range().format(heel) + " to " + parameter.range().format(toe);
    }
    boolean isAction = target instanceof FootAction;
    return target.key() + range + (isAction == toggles ? "" : isAction ? " latching" : " toggle");
  }

  boolean isWhole() {
    return equals(new Mapping(target, toggles));
  }

  /**
   * Returns this mapping as it applies to a sound, with a parameter or an action for its target.
   */
  Optional<Mapping> in(Settings sound) {
    return target instanceof NamedControl control ? control.in(sound, toggles) : Optional.of(this);
  }

  /** Returns this mapping with another range. */
  public Mapping between(double newHeel, double newToe) {
    return new Mapping(target, toggles, newHeel, newToe);
  }

  /** Returns this mapping for another kind of footswitch. */
  public Mapping toggling(boolean springsBack) {
    return new Mapping(target, springsBack, heel, toe);
  }

  /**
   * Returns the value at a share of the controller's travel. A list's entries share that equally.
   */
  double valueAt(Range range, double share) {
    if (share == 0 || share == 1) {
      return share == 0 ? heel : toe;
    }
    if (range instanceof Choices) {
      double steps = Math.abs(toe - heel);
      return heel + Math.signum(toe - heel) * Math.min(steps, Math.floor(share * (steps + 1)));
    }
    return range.valueAt(
        range.position(heel) + share * (range.position(toe) - range.position(heel)));
  }

  /** Returns whether a value is nearer to the heel's than to the toe's. */
  boolean isAtHeel(Range range, double value) {
    double position = range.position(value);
    return Math.abs(position - range.position(heel)) < Math.abs(position - range.position(toe));
  }

  /** Returns the entry of a list that follows another, going round within its range. */
  double after(double value) {
    boolean within = (value - heel) * (value - toe) <= 0 && value != toe;
    return within ? value + Math.signum(toe - heel) : heel;
  }
}
