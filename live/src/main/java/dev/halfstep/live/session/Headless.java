package dev.halfstep.live.session;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.halfstep.asset.Asset;
import dev.halfstep.asset.FileKey;
import dev.halfstep.editor.effect.InputListener;
import dev.halfstep.live.board.Binding;
import dev.halfstep.live.board.InputChannels;
import dev.halfstep.live.board.Mapping;
import dev.halfstep.live.board.Mappings;
import dev.halfstep.live.board.MidiSetup;
import dev.halfstep.live.board.Monitor;
import dev.halfstep.parameter.Assignment;
import dev.halfstep.parameter.FootAction;
import dev.halfstep.parameter.Learnable;
import dev.halfstep.parameter.Parameter;
import dev.halfstep.parameter.Slot;
import dev.halfstep.plugin.Change;
import dev.halfstep.plugin.Controls;
import dev.halfstep.preset.Preset;
import dev.halfstep.preset.Settings;
import dev.halfstep.preset.library.SetList;
import dev.halfstep.preset.loading.BackgroundLoader;
import dev.halfstep.support.Spelling;
import dev.halfstep.support.Threads;
import dev.halfstep.support.UserException;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The pedalboard without a window: a status line, and changes from standard input. */
public final class Headless {
  private static final long REFRESH_NANOS = TimeUnit.MILLISECONDS.toNanos(50);

  private final Session session;
  private final Consumer<String> warn;
  private final InputListener listener;
  private final PitchTracker tracker;

  /**
   * Whether the last load was of a whole sound, which a circuit alone does not take the place of.
   */
  private boolean loadsPreset;

  /** Creates the console. Lines that make no sense are reported and skipped. */
  public Headless(Session session, Consumer<String> warn) {
    this.session = session;
    this.warn = warn;
    tracker = new PitchTracker(session.board);
    listener = new InputListener(session.effect(), System.out::println);
  }

  /**
   * Runs until the process ends, whether or not standard input does.
   *
   * @param terminal shows a line in place; without one, a line is printed for each change
   */
  public void run(@Nullable Consumer<String> terminal) {
    Threads.startDaemon("Halfstep input", this::readLines);
    for (String shown = ""; ; LockSupport.parkNanos(REFRESH_NANOS)) {
      listener.poll();
      String state = state();
      Monitor monitor = session.board.monitor();
      String line =
          String.format(
              Locale.ROOT,
              "%s | CPU %.0f %% | %d dropouts",
              state,
              monitor.loadPercent(),
              monitor.dropouts());
      if (terminal != null) {
        terminal.accept(
            session.switcher.isTuning()
                ? "Muted for tuning: " + PitchTracker.describe(tracker.poll())
                : line);
      } else if (!state.equals(shown)) {
        System.out.println(line);
      }
      shown = state;
    }
  }

  private String state() {
    Settings settings = session.board.controls().settings();
    String overload = session.board.monitor().overload(settings);
    int lowered = session.board.monitor().signals.loweredFactor();
    String loading = session.presets.loader().status();
    Learnable learning = session.midi.learning();
    return Spelling.printable(
        session.connection.status().text()
            + " | "
            + session.switcher.playing().map(sound -> sound.entry().program() + " ").orElse("")
            + session.presets.title()
            + (session.presets.comparison().onB() ? " (B)" : "")
            + " | "
            + settings.methodText()
            + " "
            + (lowered == 0 ? "" : lowered + "x in place of ")
            + settings.text(Parameter.OVERSAMPLING)
            + "x"
            + (settings.isOn(Parameter.BYPASS) ? " | bypassed" : "")
            + (settings.listensToError()
                ? " | THE ERROR, NOT THE SOUND, " + session.board.monitor().signals.reference()
                : "")
            + (session.board.monitor().signals.isUnstable() ? " | UNSTABLE" : "")
            + (session.switcher.isTuning() ? " | muted for tuning" : "")
            + (session.setList.isLoading() ? " | loading the set list" : "")
            + (loading.isEmpty() ? "" : " | " + loading)
            + (overload.isEmpty() ? "" : " | " + overload)
            + (learning == null ? "" : " | move a controller for " + learning.key()));
  }

  private void readLines() {
    BufferedReader in = new BufferedReader(new InputStreamReader(System.in, UTF_8));
    try {
      for (String line; (line = in.readLine()) != null; ) {
        obey(line.replace("\ufeff", "").strip());
      }
    } catch (IOException | InterruptedException e) {
      warn.accept("standard input failed, and the sound goes on: " + e.getMessage());
    }
  }

  private void obey(String line) throws InterruptedException {
    try {
      if (line.isEmpty() || line.startsWith("#")) {
        return;
      }
      FootAction action = FootAction.named(line).orElse(null);
      if (action != null) {
        session.switcher.perform(action);
        return;
      }
      Assignment assignment = Assignment.parse(line);
      Mappings mappings = session.midi.mappings();
      if (assignment.key().startsWith(Binding.PREFIX)) {
        mappings.put(Binding.parse(assignment.key()), Mapping.parseAll(assignment.value()));
        return;
      }
      switch (assignment.key()) {
        case "preset" -> load(session.presets.library().find(assignment.value()));
        case "program" ->
            session.switcher.loadProgram(false, SetList.parseProgram(assignment.value()));
        case "input" -> setInput(assignment.value());
        case "learn" -> session.midi.learn(targetIn(assignment));
        case "forget" -> mappings.forget(targetIn(assignment));
        case "toggle" -> mappings.change(targetIn(assignment), mapping -> mapping.toggling(true));
        case "follow" -> mappings.change(targetIn(assignment), mapping -> mapping.toggling(false));
        case "channel" -> session.midi.setChannel(MidiSetup.parseChannel(assignment.value()));
        default -> change(line, assignment);
      }
    } catch (UserException | IllegalArgumentException e) {
      warn.accept(String.valueOf(e.getMessage()));
    }
  }

  private Learnable targetIn(Assignment line) {
    return FootAction.named(line.value())
        .<Learnable>map(action -> action)
        .orElseGet(() -> session.board.controls().settings().parameter(line.value()));
  }

  /** Lines take effect in their order, though a circuit's may come about after later ones. */
  private void change(String line, Assignment assignment) throws InterruptedException {
    BackgroundLoader loader = session.presets.loader();
    Controls controls = session.board.controls();
    FileKey key = FileKey.named(assignment.key()).orElse(null);
    if (Slot.ofControlKey(assignment.key()).isPresent()) {
      // The name may be of the circuit that is on its way.
      loader.await();
    }
    if (key == null || !key.isCircuit()) {
      Change change = Change.parse(line, session.presets.library(), warn);
      loader.repeatAfterwards(() -> change.action().accept(controls));
      change.applyTo(controls, warn);
      return;
    }
    if (loadsPreset) {
      loader.await();
    }
    loadsPreset = false;

    Asset named = key.parse(assignment.value());
    loader.start(
        named.title(),
        List.of(key),
        () -> {
          Asset file = session.presets.library().files().readTyped(key, assignment.value());
          return new BackgroundLoader.Reading(
              List.of(file),
              now -> now.choosing(key, file, Set.of()),
              () -> remarkOn(List.of(key)));
        });
  }

  private void load(Preset preset) {
    if (preset.kind() == Preset.Kind.SOUND) {
      loadsPreset = true;
    } else {
      session
          .presets
          .loader()
          .repeatAfterwards(() -> session.board.controls().load(preset::applyTo));
    }
    session.presets.load(preset, () -> remarkOn(preset.files()));
  }

  private void remarkOn(List<FileKey> files) {
    files.forEach(key -> Change.remarkOn(key, session.board.controls().settings()).ifPresent(warn));
  }

  private void setInput(String value) {
    if (value.equalsIgnoreCase("auto")) {
      listener.start();
    } else if (InputChannels.isMeantBy(value)) {
      session.board.setInput(InputChannels.named(value));
    } else {
      session.board.controls().set(Parameter.INPUT, Parameter.INPUT.parse(value));
    }
  }
}
