package dev.halfstep.host.device;

import com.sun.jna.CallbackThreadInitializer;
import com.sun.jna.Native;
import com.sun.jna.NativeLong;
import com.sun.jna.Pointer;
import com.sun.jna.ptr.IntByReference;
import dev.halfstep.host.board.Pedalboard;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import org.jaudiolibs.jnajack.lowlevel.JackLibrary;
import org.jaudiolibs.jnajack.lowlevel.JackLibraryDirect;

/** The client {@code halfstep} on a running JACK or PipeWire server. */
final class JackDevice implements Device {
  private static final String AUDIO = "32 bit float mono audio";
  private static final String MIDI = "8 bit raw midi";
  private static final int NO_START_SERVER = 1;
  private static final int INPUT = 1;
  private static final int OUTPUT = 2;
  private static final int PHYSICAL = 4;

  /** libjack would print five lines each time it finds no server. */
  private static final JackLibrary.func SILENCE = message -> {};

  private final JackLibrary jack;
  private final JackLibrary._jack_client client;
  private final List<JackLibrary._jack_port> ports;
  private final int rate;
  private volatile boolean lost;

  /** Fields, because JNA holds callbacks weakly. */
  private final JackCycle cycle;

  private final JackLibrary.JackShutdownCallback onShutdown = unused -> lost = true;
  private final JackLibrary.JackXRunCallback onDropout;

  JackDevice(Pedalboard board, int bufferFrames, boolean connect) throws IOException {
    try {
      jack = new JackLibraryDirect();
      jack.jack_set_error_function(SILENCE);
    } catch (LinkageError e) {
      throw new IOException("JACK is not installed", e);
    }
    client = jack.jack_client_open("halfstep", NO_START_SERVER, new IntByReference());
    if (client == null) {
      throw new IOException("no JACK server is running");
    }
    ports =
        Arrays.asList(
            register("in_1", AUDIO, INPUT),
            register("in_2", AUDIO, INPUT),
            register("out_1", AUDIO, OUTPUT),
            register("out_2", AUDIO, OUTPUT),
            register("midi_in", MIDI, INPUT));
    if (ports.contains(null)) {
      jack.jack_client_close(client);
      throw new IOException("the JACK server has no ports left");
    }
    if (bufferFrames != 0 && bufferFrames != jack.jack_get_buffer_size(client)) {
      jack.jack_set_buffer_size(client, bufferFrames);
    }
    rate = jack.jack_get_sample_rate(client);
    board.prepare(rate);
    cycle =
        new JackCycle(
            board,
            ports.stream().mapToLong(port -> Pointer.nativeValue(port.getPointer())).toArray());
    onDropout =
        unused -> {
          board.monitor().noteDropout();
          return 0;
        };
    // The thread stays attached to the JVM between cycles.
    Native.setCallbackThreadInitializer(
        cycle, new CallbackThreadInitializer(true, false, "Halfstep audio"));
    jack.jack_set_process_callback(client, cycle, null);
    jack.jack_set_xrun_callback(client, onDropout, null);
    jack.jack_on_shutdown(client, onShutdown, null);
    lost = jack.jack_activate(client) != 0;
    if (connect && !lost) {
      connectHardware();
    }
  }

  private JackLibrary._jack_port register(String name, String type, int flags) {
    return jack.jack_port_register(client, name, type, new NativeLong(flags), new NativeLong(0));
  }

  private void connectHardware() {
    List<String> captures = hardware(AUDIO, OUTPUT);
    List<String> playbacks = hardware(AUDIO, INPUT);
    for (int c = 0; c < 2; c++) {
      if (c < captures.size()) {
        jack.jack_connect(client, captures.get(c), jack.jack_port_name(ports.get(c)));
      }
      if (c < playbacks.size()) {
        jack.jack_connect(client, jack.jack_port_name(ports.get(2 + c)), playbacks.get(c));
      }
    }
    hardware(MIDI, OUTPUT)
        .forEach(source -> jack.jack_connect(client, source, jack.jack_port_name(ports.get(4))));
  }

  private List<String> hardware(String type, int direction) {
    Pointer names = jack.jack_get_ports(client, "", type, new NativeLong(PHYSICAL | direction));
    if (names == null) {
      return List.of();
    }
    List<String> found = List.of(names.getStringArray(0));
    jack.jack_free(names);
    return found;
  }

  @Override
  public DeviceChoice.Backend backend() {
    return DeviceChoice.Backend.JACK;
  }

  @Override
  public String name() {
    return "JACK";
  }

  @Override
  public int bufferFrames() {
    return jack.jack_get_buffer_size(client);
  }

  @Override
  public int latencyFrames() {
    JackLibrary.jack_latency_range_t capture = new JackLibrary.jack_latency_range_t();
    JackLibrary.jack_latency_range_t playback = new JackLibrary.jack_latency_range_t();
    jack.jack_port_get_latency_range(ports.get(0), 0, capture);
    jack.jack_port_get_latency_range(ports.get(2), 1, playback);
    return Math.max(capture.max + playback.max, bufferFrames());
  }

  /** PipeWire may change the rate under a running client. */
  @Override
  public boolean isLost() {
    return lost || jack.jack_get_sample_rate(client) != rate;
  }

  @Override
  public void drainMidi(IntConsumer receiver) {
    cycle.drainMidi(receiver);
  }

  @Override
  public void close() {
    jack.jack_client_close(client);
  }
}
