package dev.halfstep.preset;

import dev.halfstep.asset.FileKey;
import dev.halfstep.asset.SlotControl;
import dev.halfstep.parameter.Assignment;
import dev.halfstep.parameter.Parameter;
import dev.halfstep.parameter.Slot;
import dev.halfstep.support.UserException;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Named values for some of the parameters.
 *
 * @param name what a browser shows
 * @param description a sentence on it, or nothing
 * @param kind which parameters it sets
 * @param settings their values; the others are ignored
 * @param open those that it leaves to its files, until they are read
 * @param controls the lines that call a circuit's control by its name, which wait for that too
 */
public record Preset(
    String name,
    String description,
    Kind kind,
    Settings settings,
    Set<Parameter> open,
    List<Assignment> controls) {
  /** Creates one that leaves nothing to its files. */
  public Preset(String name, String description, Kind kind, Settings settings) {
    this(name, description, kind, settings, Set.of(), List.of());
  }

  /** Which parameters a preset sets. */
  public enum Kind {
    /** Everything but what belongs to the player or the session, such as Input and Bypass. */
    SOUND,
    /** Only method, alpha and oversampling. */
    SOLVER;

    private static final List<Parameter> OF_SOLVER =
        List.of(Parameter.METHOD, Parameter.ALPHA, Parameter.OVERSAMPLING);
    private static final List<Parameter> OF_NEITHER =
        List.of(
            Parameter.BYPASS,
            Parameter.INPUT,
            Parameter.PHASE,
            Parameter.OFFLINE_OVERSAMPLING,
            Parameter.INPUT_HIGHPASS,
            Parameter.MASTER,
            Parameter.LISTEN,
            Parameter.LISTEN_GAIN);
    private static final List<Parameter> OF_SOUND =
        Parameter.ALL.stream().filter(parameter -> !OF_NEITHER.contains(parameter)).toList();

    /** Returns the parameters that such a preset sets. */
    public List<Parameter> parameters() {
      return this == SOLVER ? OF_SOLVER : OF_SOUND;
    }

    /** Returns whether such a preset may have a key. */
    boolean sets(String key) {
      return FileKey.named(key).isPresent() || Slot.ofControlKey(key).isPresent()
          ? this == SOUND
          : parameters().contains(Parameter.named(key));
    }

    /** Returns its name in a preset file. */
    public String key() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** Returns the files that it sets. A sound that does without one leaves the user's in place. */
  public List<FileKey> files() {
    return FileKey.ALL.stream()
        .filter(key -> kind == Kind.SOUND)
        .filter(key -> key.isHeard(settings) || !settings.get(key).equals(key.initial()))
        .toList();
  }

  /** Returns those of its files that are circuits. */
  public List<FileKey> circuits() {
    return files().stream().filter(FileKey::isCircuit).toList();
  }

  public Preset named(String newName) {
    return new Preset(newName, description, kind, settings, open, controls);
  }

  /** Returns this preset with other values. */
  public Preset with(Settings values) {
    return new Preset(name, description, kind, values, open, controls);
  }

  /** Returns this preset without a file, and without the lines about that one's controls. */
  public Preset without(FileKey key) {
    List<Assignment> left = controls.stream().filter(line -> !isAbout(line, key)).toList();
    return new Preset(name, description, kind, settings.with(key, key.initial()), open, left);
  }

  /**
   * Returns this preset with a file that it could not read, and with what another left to that
   * file.
   */
  public Preset keeping(FileKey key, Preset other) {
    Set<Parameter> left = new HashSet<>(open);
    key.ownParameters().stream().filter(other.open::contains).forEach(left::add);
    List<Assignment> lines =
        Stream.concat(controls.stream(), other.controls.stream().filter(line -> isAbout(line, key)))
            .toList();
    return new Preset(
        name,
        description,
        kind,
        settings.with(key, other.settings.get(key)),
        Set.copyOf(left),
        lines);
  }

  private static boolean isAbout(Assignment line, FileKey key) {
    return key.isCircuit() && line.key().startsWith(key.slot().controlPrefix());
  }

  /** Returns whether version 2 of the stored formats can hold its values and its files. */
  boolean fitsVersion2() {
    return kind.parameters().stream()
            .allMatch(parameter -> parameter.isInVersion2() || settings.isInitial(parameter))
        && files().stream().allMatch(FileKey::isInVersion2);
  }

  /**
   * Returns this preset with settings whose files are read, and with what it left to those.
   *
   * @param warn is told of a control that one of the user's circuits no longer has
   */
  public Preset completed(Settings read, Consumer<String> warn) {
    Set<Parameter> given = new HashSet<>(Parameter.ALL);
    given.removeAll(open);
    Settings whole = read;
    for (FileKey key : open.isEmpty() ? List.<FileKey>of() : files()) {
      whole = whole.choosing(key, whole.get(key), given);
    }
    for (Assignment line : controls) {
      try {
        whole = whole.with(line);
      } catch (UserException e) {
        FileKey key = FileKey.of(Slot.ofControlKey(line.key()).orElseThrow());
        if (key.factory().contains(read.get(key))
            || SlotControl.find(key.slot(), read.get(key), line.key()).isPresent()) {
          throw e;
        }
        warn.accept(String.valueOf(e.getMessage()));
      }
    }
    return new Preset(name, description, kind, whole);
  }

  /** Returns the given settings with this preset's values in them. */
  public Settings applyTo(Settings base) {
    Settings result = base;
    for (FileKey key : files().contains(FileKey.CABINET) ? FileKey.CABINETS : List.<FileKey>of()) {
      result = result.with(key, key.initial());
    }
    for (FileKey key : files()) {
      result = result.with(key, settings.get(key));
    }
    for (Parameter parameter : kind.parameters()) {
      result = result.with(parameter, settings.get(parameter));
    }
    return result;
  }
}
