package dev.halfstep.live.session;

import dev.halfstep.asset.FileKey;
import dev.halfstep.live.board.Loop;
import dev.halfstep.live.board.MidiMap;
import dev.halfstep.live.board.Monitor;
import dev.halfstep.live.board.Pedalboard;
import dev.halfstep.live.board.ReadySetList;
import dev.halfstep.live.board.Switcher;
import dev.halfstep.live.device.Connection;
import dev.halfstep.plugin.Controls;
import dev.halfstep.preset.Preset;
import dev.halfstep.preset.library.PresetLibrary;
import dev.halfstep.preset.loading.CircuitWatcher;
import dev.halfstep.preset.selection.AbComparison;
import dev.halfstep.preset.selection.PresetSelection;
import dev.halfstep.preset.selection.RenameWatcher;
import dev.halfstep.preset.selection.UndoHistory;
import dev.halfstep.support.Threads;
import dev.halfstep.support.UserException;
import java.awt.Dimension;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A pedalboard with its device, its MIDI and its memory, from start to stop. */
public final class Session implements AutoCloseable {
  private static final long MIDI_NANOS = TimeUnit.MILLISECONDS.toNanos(1);
  private static final long POLL_NANOS = TimeUnit.MILLISECONDS.toNanos(10);
  private static final long WATCH_NANOS = TimeUnit.MILLISECONDS.toNanos(50);
  private static final long SAVE_NANOS = TimeUnit.SECONDS.toNanos(1);

  final Pedalboard board;
  final PresetSelection presets;
  final UndoHistory history;
  final ReadySetList setList;
  final Switcher switcher;
  final MidiMap midi;
  final Connection connection;
  private final Consumer<String> warn;
  private final CircuitWatcher watcher;
  private final RenameWatcher renames;
  private final AtomicReference<String> news = new AtomicReference<>("");
  private final Path viewFile = LiveView.fileBeside(LiveConf.ofUser());
  private LiveSettings saved;
  private LiveView savedView;
  private volatile Dimension windowSize;
  private boolean written;
  private String midiFault = "";
  private volatile boolean closed;

  /**
   * Prepares a session from what was stored, and what the flags make of that. It is silent until it
   * starts.
   */
  public Session(
      LiveSettings stored,
      LiveSettings start,
      @Nullable Loop loop,
      boolean toHardware,
      Consumer<String> warn) {
    this.warn = warn;
    saved = stored;
    Controls controls = new Controls(start.sound());
    board = new Pedalboard(controls, loop);
    board.setInput(start.input());
    board.setTuning(start.tuning());
    history = new UndoHistory(controls);
    presets = new PresetSelection(history, PresetLibrary.ofUser(), Runnable::run, this::tell);
    savedView = LiveView.read(viewFile, warn);
    windowSize = new Dimension(savedView.width(), savedView.height());
    presets.restore(savedView.comparison());
    presets.setLocked(start.locked());
    watcher = new CircuitWatcher(controls, presets.library().files(), presets.loader(), this::tell);
    setList = new ReadySetList(presets, controls, this::tell);
    switcher = new Switcher(board, presets, setList);
    midi = new MidiMap(controls, presets, switcher, start.midi());
    presets.setListener(midi);
    renames = new RenameWatcher(presets, savedView.programNames());
    connection = new Connection(board, start.device(), toHardware, this::receive, warn);
  }

  /** Gives the sound the name of a preset that the flags have loaded. */
  public void nameAfter(Preset preset) {
    presets.restore(presets.comparison().withPreset(preset));
  }

  /** Returns the size that the window had last, which is empty if it has had none. */
  Dimension windowSize() {
    return windowSize;
  }

  void noteWindowSize(Dimension size) {
    windowSize = size;
  }

  private void receive(int message) {
    try {
      midi.receive(message);
      midiFault = "";
    } catch (UserException e) {
      // A pedal sends a hundred messages in one sweep.
      if (!e.getMessage().equals(midiFault) || !MidiMap.isControlChange(message)) {
        tell(e.getMessage());
      }
      midiFault = e.getMessage();
    }
  }

  private void tell(String message) {
    warn.accept(message);
    news.set(message);
  }

  /**
   * Returns what a program change or a saved circuit has led to since the last call, or nothing.
   */
  String takeNews() {
    return Objects.requireNonNull(news.getAndSet(""));
  }

  LiveEffect effect() {
    return new LiveEffect(board, midi, watcher);
  }

  /**
   * Opens the device, and says how that went.
   *
   * @param orAny whether any other will do
   * @param resize whether a JACK server is to take the chosen buffer size
   */
  public Connection.Status open(boolean orAny, boolean resize) {
    connection.askForBuffer(resize ? connection.choice().buffer() : 0);
    Pedalboard.warmUp();
    Switcher.warmUp(presets.library());
    connection.start(orAny);
    return connection.status();
  }

  /**
   * Looks after the device, the settings file and the circuit's from now on, on threads of its own.
   */
  public void keepRunning(AwaitedFiles awaited) {
    Optional.of(awaited.status()).filter(text -> !text.isEmpty()).ifPresent(this::tell);
    repeat("Halfstep files", SAVE_NANOS, () -> awaited.poll(board.controls(), this::tell));
    repeat("Halfstep session", POLL_NANOS, connection::poll);
    // Apart, since neither a slow disk nor a server may hold MIDI up.
    repeat("Halfstep MIDI", MIDI_NANOS, connection::pollMidi);
    repeat("Halfstep presets", WATCH_NANOS, renames::poll);
    repeat("Halfstep set list", 5 * WATCH_NANOS, setList::poll);
    repeat("Halfstep circuit", WATCH_NANOS, watcher::poll);
    repeat("Halfstep settings", SAVE_NANOS, this::save);
  }

  /** Work that fails is tried again, and its mistake is told once. */
  private void repeat(String name, long nanos, Runnable work) {
    Threads.startDaemon(
        name,
        () -> {
          String told = "";
          for (LockSupport.parkNanos(nanos); !closed; LockSupport.parkNanos(nanos)) {
            try {
              work.run();
              told = "";
            } catch (UserException e) {
              if (!e.getMessage().equals(told)) {
                tell(e.getMessage());
              }
              told = e.getMessage();
            }
          }
        });
  }

  /** Returns the callback's load and the dropouts since the start. */
  public String statistics() {
    Monitor monitor = board.monitor();
    return String.format(
        Locale.ROOT,
        "callback in %% of the period: median %.1f, 99.9th percentile %.1f, worst %.1f; %d"
            + " dropouts",
        monitor.loadPercentile(50),
        monitor.loadPercentile(99.9),
        monitor.loadPercentile(100),
        monitor.dropouts());
  }

  private synchronized void save() {
    midi.mappings().nameControls();
    LiveSettings now =
        new LiveSettings(
            connection.choice(),
            board.input(),
            board.controls().settings(),
            midi.setup(),
            board.tuning(),
            presets.comparison().locked());
    AbComparison comparison = presets.comparison();
    LiveView view =
        new LiveView(
            comparison,
            windowSize.width,
            windowSize.height,
            List.of(
                renames.programOf(comparison.preset()),
                renames.programOf(comparison.otherPreset())),
            FileKey.ALL.stream()
                .filter(key -> now.sound().get(key).isEmbedded())
                .collect(Collectors.toMap(key -> key, now.sound()::get)));
    // The view goes first, since the settings may name a file that only it has.
    try {
      if (!view.equals(savedView)) {
        view.write(viewFile);
        savedView = view;
      }
    } finally {
      if (!written || !now.equals(saved)) {
        LiveConf.ofUser().write(saved, now, warn);
        saved = now;
        written = true;
      }
    }
  }

  /** Fades out, saves, and lets go of the device. */
  @Override
  public void close() {
    closed = true;
    board.setMuted(true);
    try {
      save();
    } catch (UserException e) {
      warn.accept(e.getMessage());
    }
    LockSupport.parkNanos(Pedalboard.RAMP.multipliedBy(2).toNanos());
    connection.close();
  }
}
