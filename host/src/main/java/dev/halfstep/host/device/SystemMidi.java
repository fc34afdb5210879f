package dev.halfstep.host.device;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.IntConsumer;
import javax.sound.midi.MidiDevice;
import javax.sound.midi.MidiMessage;
import javax.sound.midi.MidiSystem;
import javax.sound.midi.MidiUnavailableException;
import javax.sound.midi.Receiver;
import javax.sound.midi.Sequencer;
import javax.sound.midi.ShortMessage;

/** Listens to every MIDI input of the system, and to those plugged in later. */
final class SystemMidi implements Receiver {
  /**
   * Java never says that an open device has gone, so a scan must fall between unplugging and
   * replugging.
   */
  private static final long SCAN_NANOS = TimeUnit.MILLISECONDS.toNanos(250);

  private final BlockingQueue<Integer> messages = new LinkedBlockingQueue<>(1024);
  private final Map<MidiDevice.Info, MidiDevice> open = new HashMap<>();
  private long lastScan = System.nanoTime() - SCAN_NANOS;

  void drain(IntConsumer receiver) {
    if (System.nanoTime() - lastScan >= SCAN_NANOS) {
      lastScan = System.nanoTime();
      scan();
    }
    for (Integer message; (message = messages.poll()) != null; ) {
      receiver.accept(message);
    }
  }

  private void scan() {
    List<MidiDevice.Info> present = List.of(MidiSystem.getMidiDeviceInfo());
    List.copyOf(open.keySet()).stream()
        .filter(info -> !present.contains(info))
        .map(open::remove)
        .forEach(MidiDevice::close);
    for (MidiDevice.Info info : present) {
      try {
        MidiDevice device = MidiSystem.getMidiDevice(info);
        if (!open.containsKey(info)
            && device.getMaxTransmitters() != 0
            && !(device instanceof Sequencer)) {
          device.open();
          open.put(info, device);
          device.getTransmitter().setReceiver(this);
        }
      } catch (MidiUnavailableException | IllegalArgumentException busyOrGone) {
        // The next scan tries it again.
      }
    }
  }

  @Override
  public void send(MidiMessage message, long time) {
    if (message instanceof ShortMessage brief) {
      messages.offer(brief.getStatus() | brief.getData1() << 8 | brief.getData2() << 16);
    }
  }

  @Override
  public void close() {
    open.values().forEach(MidiDevice::close);
  }
}
