package dev.halfstep.preset;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.zip.CRC32;

/** Writes a preset as the plug-in's state, in the container that DAWs browse. */
public final class VstPreset {
  /** The extension of such files. */
  public static final String EXTENSION = ".vstpreset";

  /** The plug-in's class id. Fixed for good: projects find the plug-in by it. */
  public static final String CLASS_ID = "48616C6673746570A3D95E1B7C40F286";

  /** The newest version of the state format, which docs/architecture.md describes. */
  public static final int STATE_VERSION = 2;

  /** State with no sections is written in the first version, which every release reads. */
  private static final int PLAIN_VERSION = 1;

  /** The id of the parameter that selects a factory preset. */
  public static final int PROGRAM_ID = 100;

  private static final int HEADER_BYTES = 48;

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
    List<Parameter> parameters = preset.kind().parameters();
    byte[] sections = sections(preset);
    ByteBuffer state =
        ByteBuffer.allocate(16 + 12 * parameters.size() + sections.length)
            .order(ByteOrder.LITTLE_ENDIAN);
    state.put("HSTP".getBytes(US_ASCII));
    state.putInt(sections.length == 0 ? PLAIN_VERSION : STATE_VERSION).putInt(parameters.size());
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
    if (!preset.files().isEmpty()) {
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

  private static byte[] word(int value) {
    return ByteBuffer.allocate(Integer.BYTES).order(ByteOrder.LITTLE_ENDIAN).putInt(value).array();
  }
}
