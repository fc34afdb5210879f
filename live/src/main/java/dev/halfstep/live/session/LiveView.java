package dev.halfstep.live.session;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.halfstep.asset.Asset;
import dev.halfstep.asset.FileKey;
import dev.halfstep.preset.selection.AbComparison;
import dev.halfstep.preset.selection.EditorState;
import dev.halfstep.preset.selection.PresetSelection;
import dev.halfstep.support.AtomicFile;
import dev.halfstep.support.UserException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.zip.CRC32;

/**
 * What {@code halfstep live} remembers beside its settings: the preset's name, the other slot and
 * the window's size. It has a file of its own, since a slot holds whole cabinets and circuits.
 *
 * @param width the window's, or 0 before it was first shown
 * @param height likewise
 * @param programs the program numbers of the two sides' presets, or -1, by which they are found
 *     again if they have been renamed
 * @param embedded the files of the sound that came inside a preset, and may be nowhere else
 */
record LiveView(
    AbComparison comparison,
    int width,
    int height,
    List<Integer> programs,
    Map<FileKey, Asset> embedded) {
  private static final LiveView FRESH = new LiveView(AbComparison.EMPTY, 0, 0);
  private static final int MAGIC =
      ByteBuffer.wrap("HSTV".getBytes(UTF_8)).order(ByteOrder.LITTLE_ENDIAN).getInt();
  private static final int VERSION = 2;
  private static final int HEADER_BYTES = 4 * Integer.BYTES;

  /** Creates one with no more than version 1 has. */
  LiveView(AbComparison comparison, int width, int height) {
    this(comparison, width, height, List.of(-1, -1), Map.of());
  }

  /** Returns the names that the two sides' program numbers had. */
  Map<Integer, String> programNames() {
    Map<Integer, String> names = new HashMap<>();
    names.put(programs.get(0), PresetSelection.nameOf(comparison.preset()));
    names.put(programs.get(1), PresetSelection.nameOf(comparison.otherPreset()));
    return names;
  }

  /** Returns the embedded files alone. */
  static Map<FileKey, Asset> embeddedIn(Path file) {
    try {
      return decode(Files.readAllBytes(file)).embedded;
    } catch (IOException | UserException toldByRead) {
      return Map.of();
    }
  }

  /** Returns where it is kept, beside the settings. */
  static Path fileBeside(LiveConf conf) {
    return conf.file().resolveSibling("live.view");
  }

  /** A file that is damaged or newer is given another name, so that it is never overwritten. */
  static LiveView read(Path file, Consumer<String> warn) {
    try {
      return Files.exists(file) ? decode(Files.readAllBytes(file)) : FRESH;
    } catch (IOException e) {
      warn.accept(UserException.of("read", file, e).getMessage());
    } catch (UserException damage) {
      warn.accept(
          "the A/B comparison cannot be read ("
              + damage.getMessage()
              + "); they are kept as "
              + LiveConf.setAside(file));
    }
    return FRESH;
  }

  private static LiveView decode(byte[] bytes) {
    int end = bytes.length - Integer.BYTES;
    ByteBuffer fields = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    if (end < HEADER_BYTES
        || fields.getInt() != MAGIC
        || fields.getInt(end) != checksum(bytes, end)) {
      throw new UserException("the file is damaged");
    }
    int version = fields.getInt();
    if (version > VERSION) {
      throw new UserException("they are from a newer Halfstep");
    }
    int width = fields.getInt();
    int height = fields.getInt();
    List<Integer> programs = FRESH.programs;
    Map<FileKey, Asset> embedded = new HashMap<>();
    if (version > 1) {
      programs = List.of(fields.getInt(), fields.getInt());
      for (int left = fields.getInt(); left > 0; left--) {
        FileKey key = FileKey.ALL.get(fields.getInt());
        byte[] content = new byte[fields.getInt()];
        fields.get(content);
        embedded.put(key, Asset.decode(key, content));
      }
    }
    AbComparison comparison = EditorState.decode(Arrays.copyOfRange(bytes, fields.position(), end));
    return new LiveView(comparison, width, height, programs, embedded);
  }

  private static int checksum(byte[] bytes, int length) {
    CRC32 crc = new CRC32();
    crc.update(bytes, 0, length);
    return (int) crc.getValue();
  }

  void write(Path file) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    put(bytes, MAGIC, VERSION, width, height, programs.get(0), programs.get(1), embedded.size());
    embedded.forEach(
        (key, asset) -> {
          byte[] content = asset.encode();
          put(bytes, key.index(), content.length);
          bytes.writeBytes(content);
        });
    bytes.writeBytes(EditorState.encode(comparison));
    put(bytes, checksum(bytes.toByteArray(), bytes.size()));
    AtomicFile.writeWithFolder(file, bytes.toByteArray());
  }

  private static void put(ByteArrayOutputStream bytes, int... words) {
    for (int word : words) {
      bytes.writeBytes(
          ByteBuffer.allocate(Integer.BYTES).order(ByteOrder.LITTLE_ENDIAN).putInt(word).array());
    }
  }
}
