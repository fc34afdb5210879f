package dev.halfstep.host.panel;

import com.formdev.flatlaf.util.UIScale;
import dev.halfstep.host.board.MidiMap;
import dev.halfstep.host.board.Monitor;
import dev.halfstep.host.board.Pedalboard;
import dev.halfstep.preset.Parameter;
import dev.halfstep.preset.Pedal;
import dev.halfstep.store.PresetSelection;
import java.awt.BorderLayout;
import java.awt.CardLayout;
import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.GridLayout;
import java.util.EnumMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import javax.swing.Box;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JToggleButton;
import javax.swing.KeyStroke;
import javax.swing.SwingConstants;

/**
 * The whole instrument, for any window to hold. Its owner calls {@link #refresh} for each frame.
 */
@SuppressWarnings("serial")
public final class EffectPanel extends JPanel {
  private static final long MESSAGE_NANOS = TimeUnit.SECONDS.toNanos(6);

  private final Monitor monitor;
  private final MidiMap midi;
  private final Binder binder;
  private final PresetBar presets;
  private final SolverStrip solver;
  private final Waveform waveform;
  private final Analyser analyser;
  private final TunerDisplay tuner;
  private final Meter input = new Meter("Input level", "IN");
  private final Meter output = new Meter("Output level", "OUT");
  private final JLabel notice = Theme.label(" ", 12, Theme.ACCENT);
  private String message = "";
  private long messageTime;

  /** Creates the panel. {@link Theme#install} comes first. */
  public EffectPanel(Pedalboard board, PresetSelection selection, MidiMap midi) {
    super(new BorderLayout(0, UIScale.scale(10)));
    this.midi = midi;
    monitor = board.monitor();
    binder = new Binder(board.controls(), midi);
    presets =
        new PresetBar(
            selection,
            text -> {
              message = text;
              messageTime = System.nanoTime();
            });
    solver = new SolverStrip(binder);
    waveform = new Waveform(monitor);
    analyser = new Analyser(monitor);
    tuner = new TunerDisplay(board);

    JPanel scopes = Theme.clear(new JPanel(new GridLayout(1, 2, UIScale.scale(10), 0)));
    scopes.add(waveform);
    scopes.add(analyser);
    CardLayout cards = new CardLayout();
    JPanel displays = Theme.clear(new JPanel(cards));
    displays.add(scopes);
    displays.add(tuner);
    JToggleButton tune =
        PresetBar.button(new JToggleButton("Tuner"), "Tuner", () -> cards.next(displays));
    tune.addItemListener(event -> board.setMuted(tune.isSelected()));

    JPanel top = Theme.clear(new JPanel(new BorderLayout()));
    top.add(
        Theme.border(
            new Logo(), presets, Theme.row(0, Box.createHorizontalStrut(UIScale.scale(108)), tune)),
        BorderLayout.NORTH);
    notice.setHorizontalAlignment(SwingConstants.CENTER);
    notice.setPreferredSize(new Dimension(0, UIScale.scale(18)));
    JPanel stage = Theme.clear(new JPanel(new BorderLayout()));
    stage.add(notice, BorderLayout.NORTH);
    stage.add(
        Theme.row(10, input, pedals(), new MasterSection(binder), output), BorderLayout.CENTER);
    top.add(stage, BorderLayout.CENTER);
    top.add(solver, BorderLayout.SOUTH);
    add(top, BorderLayout.NORTH);
    add(displays, BorderLayout.CENTER);
    setBackground(Theme.STAGE);
    Theme.pad(this, 12, 16);
    registerKeyboardAction(
        event -> midi.learn(null), KeyStroke.getKeyStroke("ESCAPE"), WHEN_IN_FOCUSED_WINDOW);
  }

  private JPanel pedals() {
    JPanel row = Theme.pad(Theme.clear(new JPanel(new GridLayout(1, 0))), 4, 0);
    Map<Pedal, Enclosure> enclosures = new EnumMap<>(Pedal.class);
    for (Pedal pedal : Pedal.values()) {
      enclosures.put(pedal, new Enclosure(pedal, binder));
    }
    enclosures.values().forEach(row::add);
    binder.follow(
        settings -> {
          for (int place = 0; place < enclosures.size(); place++) {
            row.setComponentZOrder(
                enclosures.get(Pedal.at(settings.get(Parameter.ORDER), place)), place);
          }
          row.revalidate();
        });
    return row;
  }

  /** Brings everything up to date. */
  public void refresh() {
    binder.refresh();
    presets.refresh();
    solver.display(monitor.isUnstable());
    input.display(monitor.inputPeak());
    output.display(monitor.outputPeak());
    Parameter learning = midi.learning();
    notice.setText(
        learning != null
            ? "Move a MIDI controller for " + learning.title() + ". Esc cancels."
            : System.nanoTime() - messageTime < MESSAGE_NANOS ? message : "");
    if (tuner.isVisible()) {
      tuner.refresh();
    } else {
      waveform.repaint();
      analyser.refresh();
    }
  }

  private static final class Logo extends Drawn {
    Logo() {
      super("Halfstep", 180, 32);
    }

    @Override
    void draw(Graphics2D g, double width, double height) {
      Theme.mark(g, 2, 1, 30);
      Theme.text(g, "HALFSTEP", Theme.engraved(19), Theme.TEXT, 43, 23, 0);
    }
  }
}
