package dev.halfstep.preset;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.halfstep.asset.Asset;
import dev.halfstep.asset.FileKey;
import dev.halfstep.parameter.Parameter;
import dev.halfstep.support.FileNames;
import dev.halfstep.support.PlainText;
import dev.halfstep.support.UserException;
import java.io.ByteArrayOutputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.zip.CRC32;

/** Writes and reads a preset as the plug-in's state, in the container that DAWs browse. */
public final class VstPreset {
  /** The extension of such files. */
  public static final String EXTENSION = ".vstpreset";

  /** The plug-in's class id. Fixed for good: projects find the plug-in by it. */
  public static final String CLASS_ID = "48616C6673746570A3D95E1B7C40F286";

  /** The newest version of the state format, which docs/architecture.md describes. */
  public static final int STATE_VERSION = 3;

  /** A sound that uses nothing of the newest is written in this one. */
  public static final int SECTIONS_VERSION = 2;

  /** State with no sections is written in the first version, which every release reads. */
  private static final int PLAIN_VERSION = 1;

  /** The id of the parameter that selects a factory preset. */
  public static final int PROGRAM_ID = 100;

  private static final int HEADER_BYTES = 48;
  private static final int MOST_MEGABYTES = 50;

  private VstPreset() {}

  /** Returns the bytes of a {@code .vstpreset} file. */
  public static byte[] encode(Preset preset) {
    byte[] state = state(preset);
    ByteBuffer file =
        ByteBuffer.allocate(HEADER_BYTES + state.length + 28).order(ByteOrder.LITTLE_ENDIAN);
    file.put("VST3".getBytes(US_ASCII))
        .putInt(1)
        .put(CLASS_ID.getBytes(US_ASCII))
        .putLong(HEADER_BYTES + (long) state.length)
        .put(state);
    file.put("List".getBytes(US_ASCII))
        .putInt(1)
        .put("Comp".getBytes(US_ASCII))
        .putLong(HEADER_BYTES)
        .putLong(state.length);
    return file.array();
  }

  /**
   * Returns state that names only the preset's parameters and files, so that the others stay. The
   * files must have been read.
   */
  public static byte[] state(Preset preset) {
    boolean old = preset.fitsVersion2();
    List<Parameter> parameters =
        preset.kind().parameters().stream().filter(each -> !old || each.isInVersion2()).toList();
    byte[] sections = sections(preset);
    ByteBuffer state =
        ByteBuffer.allocate(16 + 12 * parameters.size() + sections.length)
            .order(ByteOrder.LITTLE_ENDIAN);
    state.put("HSTP".getBytes(US_ASCII));
    state
        .putInt(!old ? STATE_VERSION : sections.length == 0 ? PLAIN_VERSION : SECTIONS_VERSION)
        .putInt(parameters.size());
    for (Parameter parameter : parameters) {
      state
          .putInt(parameter.id())
          .putDouble(parameter.range().position(preset.settings().get(parameter)));
    }
    CRC32 checksum = new CRC32();
    checksum.update(state.put(sections).array(), 0, state.position());
    return state.putInt((int) checksum.getValue()).array();
  }

  private static byte[] sections(Preset preset) {
    ByteArrayOutputStream sections = new ByteArrayOutputStream();
    if (!preset.files().isEmpty() || !preset.fitsVersion2()) {
      sections.writeBytes(word(preset.files().size()));
    }
    for (FileKey key : preset.files()) {
      byte[] file = preset.settings().get(key).encode();
      sections.writeBytes(key.tag().getBytes(US_ASCII));
      sections.writeBytes(word(file.length));
      sections.writeBytes(file);
    }
    return sections.toByteArray();
  }

  /** Returns whether a file's name is that of such a preset. */
  public static boolean isNameOf(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(EXTENSION);
  }

  /** Reads one that Halfstep or a DAW wrote, with its files. It takes the file's name. */
  public static Preset read(Path file) {
    ByteBuffer bytes = ByteBuffer.wrap(bytesOf(file)).order(ByteOrder.LITTLE_ENDIAN);
    String name = FileNames.stem(file);
    try {
      return preset(name, stateIn(bytes));
    } catch (BufferUnderflowException
        | IndexOutOfBoundsException
        | IllegalArgumentException
        | ArithmeticException e) {
      throw new UserException("cannot read the preset %s: it is damaged", file);
    } catch (UserException e) {
      throw new UserException("cannot read the preset %s: %s", file, e.getMessage());
    }
  }

  public static byte[] bytesOf(Path file) {
    return PlainText.bytes(file, MOST_MEGABYTES);
  }

  private static String letters(ByteBuffer bytes, int count) {
    return new String(take(bytes, count), US_ASCII);
  }

  private static byte[] take(ByteBuffer bytes, int count) {
    byte[] taken = new byte[Objects.checkIndex(count, bytes.remaining() + 1)];
    bytes.get(taken);
    return taken;
  }

  private static ByteBuffer stateIn(ByteBuffer file) {
    if (!letters(file, 4).equals("VST3")
        || !letters(file.position(8), 32).equalsIgnoreCase(CLASS_ID)) {
      throw new UserException("it is not one of Halfstep's");
    }
    file.position(Math.toIntExact(file.getLong()) + 4);
    for (int chunks = file.getInt(); chunks > 0; chunks--) {
      String tag = letters(file, 4);
      int start = Math.toIntExact(file.getLong());
      int length = Math.toIntExact(file.getLong());
      if (tag.equals("Comp")) {
        return file.slice(start, length).order(ByteOrder.LITTLE_ENDIAN);
      }
    }
    throw new UserException("it holds no sound");
  }

  private static Preset preset(String name, ByteBuffer state) {
    CRC32 checksum = new CRC32();
    checksum.update(state.slice(0, state.limit() - Integer.BYTES));
    if (!letters(state, 4).equals("HSTP")
        || state.getInt(state.limit() - Integer.BYTES) != (int) checksum.getValue()) {
      throw new UserException("it is damaged");
    }
    int version = state.getInt();
    if (version > STATE_VERSION) {
      throw new UserException("it is of version %d; update Halfstep", version);
    }
    Map<Integer, Double> positions = new HashMap<>();
    for (int left = state.getInt(); left > 0; left--) {
      positions.put(state.getInt(), state.getDouble());
    }
    if (positions.values().stream().anyMatch(position -> !Double.isFinite(position))) {
      throw new UserException("it is damaged");
    }
    List<Parameter> named =
        Parameter.ALL.stream().filter(each -> positions.containsKey(each.id())).toList();
    Settings settings = Settings.DEFAULT;
    for (Parameter parameter : named) {
      settings =
          settings.with(
              parameter, parameter.range().valueAt(positions.getOrDefault(parameter.id(), 0.0)));
    }
    boolean solver = Preset.Kind.SOLVER.parameters().containsAll(named);
    return new Preset(
        name,
        "",
        solver ? Preset.Kind.SOLVER : Preset.Kind.SOUND,
        version > PLAIN_VERSION ? withFiles(settings, state) : settings);
  }

  private static Settings withFiles(Settings settings, ByteBuffer sections) {
    Settings result = settings;
    for (int left = sections.getInt(); left > 0; left--) {
      String tag = letters(sections, 4);
      byte[] content = take(sections, sections.getInt());
      for (FileKey key : FileKey.ALL) {
        result = key.tag().equals(tag) ? result.with(key, Asset.decode(key, content)) : result;
      }
    }
    return result;
  }

  private static byte[] word(int value) {
    return ByteBuffer.allocate(Integer.BYTES).order(ByteOrder.LITTLE_ENDIAN).putInt(value).array();
  }
}
