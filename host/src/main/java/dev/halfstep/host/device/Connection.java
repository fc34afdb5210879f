package dev.halfstep.host.device;

import dev.halfstep.host.board.Pedalboard;
import java.io.IOException;
import java.util.List;
import java.util.StringJoiner;
import java.util.concurrent.TimeUnit;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** Keeps a pedalboard on the chosen device, and brings it back when that returns. */
public final class Connection implements AutoCloseable {
  private static final long RETRY_NANOS = TimeUnit.MILLISECONDS.toNanos(700);

  /**
   * How things stand.
   *
   * @param connected whether sound is running
   * @param text the device, or what is wrong and what to do
   * @param latencyMillis from input to output
   */
  public record Status(boolean connected, String text, double latencyMillis) {}

  private final Pedalboard board;
  private final boolean toHardware;
  private final IntConsumer midi;
  private volatile DeviceChoice choice;
  private volatile Status status = new Status(false, "Starting", 0);
  private DeviceChoice tried;
  private DeviceChoice.@Nullable Backend awaited;
  private @Nullable Device device;
  private long lastTry;
  private boolean closed;

  /** Creates a connection that {@link #start} opens. JACK's ports join the hardware's if asked. */
  public Connection(Pedalboard board, DeviceChoice choice, boolean toHardware, IntConsumer midi) {
    this.board = board;
    this.choice = choice;
    this.tried = choice;
    this.toHardware = toHardware;
    this.midi = midi;
  }

  /** Returns the names of the system's devices. */
  public static List<String> systemDevices() {
    return SystemDevice.names();
  }

  /** Returns what the user chose. */
  public DeviceChoice choice() {
    return choice;
  }

  /** Chooses another device, which the next {@link #tend} opens. Any thread. */
  public void choose(DeviceChoice choice) {
    this.choice = choice;
  }

  /** Returns how things stand. Any thread. */
  public Status status() {
    return status;
  }

  /** Opens the device; with {@code orAny}, any other if that fails. The choice stays as it is. */
  public synchronized void start(boolean orAny) {
    open(choice);
    if (device == null && orAny && !choice.equals(DeviceChoice.AUTOMATIC)) {
      open(DeviceChoice.AUTOMATIC);
    }
    tend();
  }

  /**
   * Passes MIDI on, and notices losses, returns and new choices. Call it every few milliseconds.
   */
  public synchronized void tend() {
    DeviceChoice wanted = choice;
    boolean changed = !wanted.equals(tried);
    if (device != null && (changed || device.isLost())) {
      // While a JACK server restarts, the system's path must not take the hardware from it.
      awaited = device.backend();
      status =
          new Status(
              false,
              changed
                  ? "Changing the device"
                  : device.name() + " went away; waiting for it to return",
              0);
      device.close();
      device = null;
      lastTry = System.nanoTime();
    }
    if (changed) {
      awaited = null;
      tried = wanted;
    }
    if (device == null && !closed && (changed || System.nanoTime() - lastTry > RETRY_NANOS)) {
      open(wanted);
    }
    if (device != null) {
      device.drainMidi(midi);
      double rate = board.monitor().rate();
      status =
          new Status(
              true,
              device.name()
                  + ", "
                  + Math.round(rate)
                  + " Hz, "
                  + device.bufferFrames()
                  + " samples",
              1000 * (device.latencyFrames() + board.latency()) / rate);
    }
  }

  private void open(DeviceChoice wanted) {
    DeviceChoice.Backend only =
        awaited != null
            ? awaited
            : wanted.backend() == DeviceChoice.Backend.AUTO && !wanted.name().isEmpty()
                ? DeviceChoice.Backend.SYSTEM
                : wanted.backend();
    StringJoiner reasons = new StringJoiner(" and ");
    for (DeviceChoice.Backend backend :
        List.of(DeviceChoice.Backend.JACK, DeviceChoice.Backend.SYSTEM)) {
      try {
        if (device == null && (only == backend || only == DeviceChoice.Backend.AUTO)) {
          device =
              backend == DeviceChoice.Backend.JACK
                  ? new JackDevice(board, wanted.buffer(), toHardware)
                  : new SystemDevice(board, wanted);
        }
      } catch (IOException e) {
        reasons.add(e.getMessage());
      }
    }
    lastTry = System.nanoTime();
    if (device == null && awaited == null) {
      status =
          new Status(
              false,
              "No sound device: "
                  + reasons
                  + ". Plug in an interface or start JACK or PipeWire, or use 'halfstep render' on"
                  + " a file",
              0);
    }
  }

  @Override
  public synchronized void close() {
    closed = true;
    if (device != null) {
      device.close();
      device = null;
    }
  }
}
