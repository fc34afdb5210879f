package dev.halfstep.editor.control;

import dev.halfstep.asset.SlotControl;
import dev.halfstep.editor.effect.Effect;
import dev.halfstep.editor.widget.Clickable;
import dev.halfstep.editor.widget.Menu;
import dev.halfstep.editor.widget.Stroke;
import dev.halfstep.editor.widget.Theme;
import dev.halfstep.parameter.Parameter;
import java.awt.Color;
import java.awt.Graphics2D;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A circuit's switch, in the place of a knob. A click flips one of two positions, and lists more.
 */
final class Selector extends Clickable {
  private static final double TRACK = 56;

  private final Effect effect;
  private final Parameter parameter;
  private @Nullable SlotControl control;
  private Color ink = Theme.TEXT;

  Selector(Parameter parameter, Effect effect) {
    super(parameter.title(), Role.MENU);
    this.parameter = parameter;
    this.effect = effect;
    effect.learnable(this, parameter);
  }

  void relabel(SlotControl own) {
    control = own;
    setHint(own.title() + ": " + own.range().describe() + ".");
  }

  void setInk(Color newInk) {
    ink = newInk;
  }

  private SlotControl control() {
    return Objects.requireNonNull(control);
  }

  private List<String> choices() {
    return control().control().choices();
  }

  private int chosen() {
    return (int) control().valueAt(effect.settings().get(parameter));
  }

  private void choose(int index) {
    effect.edit(parameter, control().percentOf(Math.max(0, Math.min(choices().size() - 1, index))));
  }

  @Override
  public void click() {
    if (choices().size() == 2) {
      choose(1 - chosen());
    } else {
      Menu.open(
          surface(),
          bounds(),
          IntStream.range(0, choices().size())
              .mapToObj(i -> new Menu.Item(choices().get(i), "", i == chosen(), () -> choose(i)))
              .toList());
    }
  }

  @Override
  public boolean isOn() {
    return false;
  }

  @Override
  public String reading() {
    return choices().get(chosen());
  }

  @Override
  protected Object renderKey() {
    return List.of(control(), chosen());
  }

  @Override
  protected void wheel(double notches, boolean fine) {
    choose(chosen() + (int) Math.round(notches));
  }

  @Override
  protected boolean key(Stroke stroke) {
    switch (stroke.key()) {
      case UP, RIGHT -> choose(chosen() + 1);
      case DOWN, LEFT -> choose(chosen() - 1);
      default -> {
        return super.key(stroke);
      }
    }
    return true;
  }

  @Override
  protected void draw(Graphics2D g) {
    double left = (Knob.WIDTH - TRACK) / 2;
    double pitch = (TRACK - 22) / (choices().size() - 1);
    Knob.drawCaption(g, control().name(), ink);
    Theme.fill(g, Theme.box(left, 36, TRACK, 22, 11), Theme.alpha(Theme.WELL, 0.85));
    Theme.stroke(
        g,
        Theme.box(left, 36, TRACK, 22, 11),
        Theme.alpha(ink, showsFocus() ? 0.9 : isHovered() ? 0.45 : 0.25),
        1);
    for (int i = 0; i < choices().size(); i++) {
      Theme.fill(
          g,
          Theme.circle(left + 11 + i * pitch, 65, Math.min(1.6, pitch / 3)),
          Theme.alpha(ink, i == chosen() ? 1 : 0.35));
    }
    Theme.shade(
        g, Theme.circle(left + 11 + chosen() * pitch, 47, 9), Color.WHITE, new Color(0x7d828c));
    Theme.text(
        g,
        Theme.shorten(reading(), Theme.plain(12), Knob.WIDTH),
        Theme.plain(12),
        ink,
        Knob.WIDTH / 2,
        89,
        0.5);
  }
}
