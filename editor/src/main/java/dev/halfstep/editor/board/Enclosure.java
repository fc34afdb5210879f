package dev.halfstep.editor.board;

import dev.halfstep.editor.control.ControlFactory;
import dev.halfstep.editor.control.Footswitch;
import dev.halfstep.editor.control.Knob;
import dev.halfstep.editor.widget.Button;
import dev.halfstep.editor.widget.Theme;
import dev.halfstep.editor.widget.Widget;
import dev.halfstep.parameter.Parameter;
import dev.halfstep.parameter.Pedal;
import dev.halfstep.preset.Settings;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.List;

/** One pedal as it is open: its controls, its name and its footswitch. */
public abstract class Enclosure extends Widget {
  public static final double HEIGHT = 358;
  static final double KNOBS_TOP = 20;

  private static final int INSET = 7;
  private static final double CORNER = 18;

  final Pedal pedal;
  private final ControlFactory factory;
  private final PedalStyle lit;
  private final DragHandle handle;
  private final Widget footswitch;
  private final Button remove;
  private final List<Button> buttons = new ArrayList<>();
  private final List<Knob> knobs = new ArrayList<>();

  Enclosure(Pedal pedal, ControlFactory factory, PedalRow row) {
    super(pedal.footswitch().title() + " pedal", Role.PANEL);
    this.pedal = pedal;
    this.factory = factory;
    lit = PedalStyle.of(pedal);
    String title = pedal.footswitch().title();
    handle = add(new DragHandle("Move " + title, pedal, row, false), 0, 0, 0, HEIGHT);
    Button fold =
        styled(new Button("Fold " + title, Role.BUTTON, () -> "‹", () -> row.fold(pedal, true)));
    fold.setHint("Folds the pedal, to make room. It plays on.");
    add(fold, INSET + 7, 6, CORNER, 14);
    remove =
        add(
            styled(new Button("Remove " + title, Role.BUTTON, () -> "×", () -> row.remove(pedal))),
            0,
            6,
            CORNER,
            14);
    remove.setHint("Switches the pedal off, and takes it off the board.");
    footswitch = factory.footswitch(this, pedal.footswitch(), Theme.ALARM, 0, 252);
  }

  /** Has a button take the pedal's colours, and returns it. */
  final <T extends Button> T styled(T button) {
    buttons.add(button);
    return button;
  }

  /** Adds a knob in those colours, by its top and its middle. */
  final Knob addKnob(Parameter parameter, double middle, double top) {
    knobs.add(factory.knob(this, parameter, lit.ink(), lit.arc(), middle, top));
    return knobs.get(knobs.size() - 1);
  }

  /** Returns the width that it needs for what it shows now. */
  abstract double wantedWidth();

  /** Returns what it is called while it is folded. */
  abstract String title();

  /** Draws what is printed beside the footswitch. */
  abstract void drawName(Graphics2D g, PedalStyle look);

  final PedalStyle look() {
    Settings settings = factory.settings();
    return settings.isOn(pedal.footswitch()) && !settings.isOn(Parameter.BYPASS) && !isLeftOut()
        ? lit
        : lit.unlit();
  }

  /** Returns whether it is on, but too heavy to be heard. */
  final boolean isLeftOut() {
    return factory.signals().isLeftOut(pedal);
  }

  @Override
  protected void refresh() {
    PedalStyle look = look();
    handle.setPlace(0, 0, width());
    remove.setLeft(width() - INSET - 7 - CORNER);
    footswitch.setLeft(width() - INSET - 16 - Footswitch.WIDTH);
    buttons.forEach(button -> button.setStyle(look.style()));
    knobs.forEach(knob -> knob.setColours(look.ink(), look.arc()));
  }

  @Override
  protected Object renderKey() {
    return List.of(look().paint(), isLeftOut(), reading());
  }

  @Override
  protected final void draw(Graphics2D g) {
    PedalStyle look = look();
    look.drawBox(g, width(), height(), INSET, 13);
    screw(g, INSET + 14, height() - 25, 2);
    screw(g, width() - INSET - 14, height() - 25, 3);
    Theme.stroke(g, new Line2D.Double(30, 246, width() - 30, 246), Theme.alpha(look.ink(), 0.3), 1);
    drawName(g, look);
  }

  private static void screw(Graphics2D g, double x, double y, int turn) {
    Theme.shade(g, Theme.circle(x, y, 4), new Color(0xd0d3da), new Color(0x5c6069));
    double dx = 2.6 * Math.cos(1 + 2.0 * turn);
    double dy = 2.6 * Math.sin(1 + 2.0 * turn);
    Theme.stroke(
        g, new Line2D.Double(x - dx, y - dy, x + dx, y + dy), Theme.alpha(Color.BLACK, 0.55), 1);
  }
}
