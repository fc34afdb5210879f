package dev.halfstep.editor.control;

import dev.halfstep.asset.SlotControl;
import dev.halfstep.editor.effect.Effect;
import dev.halfstep.editor.widget.Entry;
import dev.halfstep.editor.widget.Menu;
import dev.halfstep.editor.widget.Pointer;
import dev.halfstep.editor.widget.Ranged;
import dev.halfstep.editor.widget.Stroke;
import dev.halfstep.editor.widget.Theme;
import dev.halfstep.editor.widget.Widget;
import dev.halfstep.parameter.Parameter;
import dev.halfstep.parameter.Range;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Arc2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A continuous parameter. It takes a drag, the wheel, keys, a typed value, and a double click. */
public final class Knob extends Widget implements Ranged {
  public static final double WIDTH = 76;
  public static final double HEIGHT = 96;
  private static final double DRAG_POINTS = 200;
  private static final double SWEEP_DEGREES = 280;
  private static final double VALUE_TOP = 75;
  private static final String USAGE =
      "  Drag, scroll or type; Shift is fine, a double click resets.";

  private final Parameter parameter;
  private final Effect effect;
  private final WheelGesture wheelGesture;
  private Color ink;
  private Color arc;
  private String caption;

  /** The circuit's control that it works, whose values it then shows. */
  private @Nullable SlotControl control;

  /** What a reset goes back to. */
  private double home;

  /** During a press: where the mouse was, and the position that it has asked for, unrounded. */
  private Pointer last = new Pointer(0, 0, false, false);

  private double held;
  private boolean dragged;

  Knob(Parameter parameter, Effect effect, WheelGesture wheelGesture, Color ink, Color arc) {
    super(parameter.title(), Role.SLIDER);
    this.parameter = parameter;
    this.effect = effect;
    this.wheelGesture = wheelGesture;
    this.ink = ink;
    this.arc = arc;
    caption =
        name().endsWith(" Cut")
            ? name().substring(name().indexOf(' ') + 1)
            : name().substring(name().lastIndexOf(' ') + 1);
    home = parameter.initial();
    setMarked(() -> effect.mapped().contains(parameter));
    setHint(HelpTexts.of(parameter) + USAGE);
  }

  /** Gives it the name and the values of a circuit's control. */
  void relabel(SlotControl own) {
    control = own;
    caption = own.name();
    home = own.valueAt(own.home());
    setHint(own.title() + ": " + range().describe() + "." + USAGE);
  }

  public void setColours(Color newInk, Color newArc) {
    ink = newInk;
    arc = newArc;
  }

  @Override
  public Range range() {
    return control == null ? parameter.range() : control.range();
  }

  @Override
  public double value() {
    double value = effect.settings().get(parameter);
    return control == null ? value : control.valueAt(value);
  }

  /** Returns the parameter's value for one that is shown. */
  private double stored(double value) {
    return control == null ? value : control.percentOf(value);
  }

  @Override
  public void setValue(double value) {
    wheelGesture.finish();
    effect.edit(parameter, stored(value));
  }

  @Override
  public String reading() {
    return range().display(value());
  }

  @Override
  protected Object renderKey() {
    return List.of(value(), caption, range(), ink, arc);
  }

  /** Rounds to five digits, so that a saved preset is pleasant to read. */
  private double valueAt(double position) {
    double value =
        BigDecimal.valueOf(range().valueAt(Math.max(0, Math.min(1, position))))
            .setScale(6, RoundingMode.HALF_UP)
            .round(new MathContext(5))
            .doubleValue();
    return Math.max(range().min(), Math.min(range().max(), value));
  }

  private void turn(double share) {
    wheelGesture.set(parameter, stored(valueAt(range().position(value()) + share)), this);
  }

  @Override
  protected void press(Pointer pointer) {
    wheelGesture.finish();
    effect.begin(parameter);
    if (pointer.twice()) {
      effect.set(parameter, stored(home));
    }
    last = pointer;
    held = range().position(value());
    dragged = pointer.twice();
  }

  @Override
  protected void drag(Pointer pointer) {
    double points = last.y() - pointer.y() + pointer.x() - last.x();
    // A hand that clicks on the value is not quite still.
    if (dragged || last.y() < VALUE_TOP || Math.abs(points) > 3) {
      held = Math.max(0, Math.min(1, held + points / DRAG_POINTS * (pointer.fine() ? 0.1 : 1)));
      effect.set(parameter, stored(valueAt(held)));
      last = pointer;
      dragged = true;
    }
  }

  @Override
  protected void release(Pointer pointer) {
    effect.end(parameter);
    if (!dragged && pointer.isIn(this) && pointer.y() >= VALUE_TOP) {
      type();
    }
  }

  @Override
  protected void wheel(double notches, boolean fine) {
    turn(notches * (fine ? 0.0025 : 0.025));
  }

  @Override
  protected boolean key(Stroke stroke) {
    double step = stroke.shift() ? 0.001 : 0.01;
    switch (stroke.key()) {
      case UP, RIGHT -> turn(step);
      case DOWN, LEFT -> turn(-step);
      case PAGE_UP -> turn(0.1);
      case PAGE_DOWN -> turn(-0.1);
      case HOME -> turn(-1);
      case END -> turn(1);
      case DELETE -> setValue(home);
      case ENTER -> type();
      default -> {
        return stroke.text().matches("[-+.,\\d].*") && type().key(stroke);
      }
    }
    return true;
  }

  @Override
  protected List<Menu.Item> menu() {
    List<Menu.Item> items = new ArrayList<>();
    items.add(Menu.Item.of("Type a value", this::type));
    items.add(Menu.Item.of("Reset to " + range().display(home), () -> setValue(home)));
    items.addAll(effect.menu(parameter));
    return items;
  }

  private Entry type() {
    String shown = reading();
    Entry entry =
        new Entry(
            name() + " value",
            (control == null ? name() : control.title())
                + ": "
                + range().describe()
                + ". Enter takes it, Esc cancels.",
            text -> {
              // What is shown is rounded, and leaving it as it is must change nothing.
              if (!text.equals(shown) || !shown.equals(reading())) {
                setValue(range().parse(text, control == null ? parameter.key() : caption));
              }
            });
    Rectangle2D at = bounds();
    at.setRect(at.getX(), at.getY() + VALUE_TOP - 2, WIDTH, HEIGHT - VALUE_TOP + 2);
    entry.open(surface(), at, shown);
    return entry;
  }

  @Override
  protected void draw(Graphics2D g) {
    double x = WIDTH / 2;
    double y = 47;
    double position = range().position(value());
    double origin = range().min() < 0 && range().max() > 0 ? range().position(0) : 0;
    drawCaption(g, caption, ink);
    Theme.stroke(g, sweep(x, y, 0, 1), Theme.alpha(ink, isHovered() ? 0.32 : 0.2), 3);
    Theme.stroke(g, sweep(x, y, origin, position), arc, 3);
    for (int blur = 0; blur < 4; blur++) {
      Theme.fill(g, Theme.circle(x, y + 3, 20 + blur), Theme.alpha(Color.BLACK, 0.13));
    }
    Theme.shade(g, Theme.circle(x, y, 21.5), new Color(0x464a54), new Color(0x0d0e11));
    double angle = Math.toRadians(SWEEP_DEGREES * (position - 0.5));
    Path2D ribs = new Path2D.Double();
    for (int rib = 0; rib < 20; rib++) {
      ribs.append(ray(x, y, angle + rib * Math.PI / 10, 18.5, 20.8), false);
    }
    Theme.stroke(g, ribs, Theme.alpha(Color.BLACK, 0.45), 1.4);
    Theme.shade(g, Theme.circle(x, y, 16.5), new Color(0x22252b), new Color(0x363a43));
    Theme.stroke(
        g, Theme.circle(x, y, 16.5), Theme.alpha(Color.WHITE, isFocused() ? 0.75 : 0.12), 1);
    Theme.stroke(g, ray(x, y, angle, 7, 19), Theme.TEXT, 2.6);
    Theme.text(g, reading(), Theme.plain(12), ink, x, 89, 0.5);
  }

  /** Of a name that is too long, the subcircuit's part goes first. */
  static void drawCaption(Graphics2D g, String caption, Color ink) {
    String text = caption.replace('_', ' ').toUpperCase(Locale.ROOT);
    boolean fits = Theme.width(text, Theme.plain(12)) <= WIDTH + 6;
    text = fits ? text : text.substring(text.lastIndexOf('.') + 1);
    Theme.caption(g, Theme.shorten(text, Theme.plain(12), WIDTH + 6), ink, WIDTH / 2, 11, 0.5);
  }

  private static Arc2D sweep(double x, double y, double from, double to) {
    return new Arc2D.Double(
        x - 27,
        y - 27,
        54,
        54,
        90 - SWEEP_DEGREES * (from - 0.5),
        -SWEEP_DEGREES * (to - from),
        Arc2D.OPEN);
  }

  private static Line2D ray(double x, double y, double angle, double from, double to) {
    return new Line2D.Double(
        x + from * Math.sin(angle),
        y - from * Math.cos(angle),
        x + to * Math.sin(angle),
        y - to * Math.cos(angle));
  }
}
