package dev.halfstep.editor.widget;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * A rectangle that draws itself, and then its children. Nobody tells it to repaint: the surface
 * asks for its {@link #renderKey} in each frame, and draws it when those have changed.
 */
public class Widget {
  /** What it is to a screen reader. All but a panel and a label take the mouse and the keys. */
  public enum Role {
    PANEL,
    LABEL,
    BUTTON,
    SWITCH,
    MENU,
    SLIDER,
    TEXT
  }

  final List<Widget> children = new ArrayList<>();
  final Rectangle2D.Double place = new Rectangle2D.Double();
  @Nullable Widget parent;
  @Nullable Surface surface;

  /** What it looked like when it was last drawn. */
  @Nullable Object drawnKey;

  private final String name;
  private final Role role;
  private String hint = "";
  private boolean visible = true;
  private BooleanSupplier marked = () -> false;

  /** Creates a widget with no size. The name is for screen readers. */
  public Widget(String name, Role role) {
    this.name = name;
    this.role = role;
  }

  /** Adds a child at a place in this widget, and returns it. */
  public final <T extends Widget> T add(T child, double x, double y, double width, double height) {
    child.parent = this;
    child.place.setRect(x, y, width, height);
    children.add(child);
    return child;
  }

  /** Moves it sideways within its parent. */
  public final void setLeft(double x) {
    setPlace(x, place.y, place.width);
  }

  /** Moves it within its parent, and gives it another width. */
  public final void setPlace(double x, double y, double width) {
    if (x != place.x || y != place.y || width != place.width) {
      damage();
      place.setRect(x, y, width, place.height);
      damage();
    }
  }

  /** Has some of its children drawn last, and reached last by Tab, in an order. */
  protected final void bringToFront(List<? extends Widget> front) {
    children.removeAll(front);
    children.addAll(front);
  }

  /** Shows or hides it. */
  public final void setVisible(boolean shown) {
    if (shown != visible) {
      visible = shown;
      damage();
    }
  }

  /** Returns whether it is shown, if its parent is. */
  public final boolean isVisible() {
    return visible;
  }

  /** Sets the sentence that explains it while the mouse is over it. */
  public final void setHint(String sentence) {
    hint = sentence;
  }

  /** Returns that sentence, or nothing. */
  public String hint() {
    return hint;
  }

  /** Sets when it has a dot in its corner. */
  public final void setMarked(BooleanSupplier when) {
    marked = when;
  }

  /** Returns whether it has that dot. */
  public final boolean isMarked() {
    return marked.getAsBoolean();
  }

  public final String name() {
    return name;
  }

  public final Role role() {
    return role;
  }

  /** Returns whether it takes the mouse and the keys. */
  public final boolean isControl() {
    return role != Role.PANEL && role != Role.LABEL;
  }

  /** Returns what it shows, in words. */
  public String reading() {
    return "";
  }

  public final double width() {
    return place.width;
  }

  public final double height() {
    return place.height;
  }

  /** Returns where it is on the surface. */
  public final Rectangle2D bounds() {
    Rectangle2D.Double bounds = new Rectangle2D.Double(place.x, place.y, width(), height());
    for (Widget above = parent; above != null; above = above.parent) {
      bounds.x += above.place.x;
      bounds.y += above.place.y;
    }
    return bounds;
  }

  private @Nullable Surface findSurface() {
    return parent == null ? surface : parent.findSurface();
  }

  /** Returns the surface, which it must be on. */
  public final Surface surface() {
    return Objects.requireNonNull(findSurface());
  }

  final void damage() {
    damage(new Rectangle2D.Double(0, 0, width(), height()));
  }

  /** Has a part of it drawn again, for a change that its {@link #renderKey} leave out. */
  protected final void damage(Rectangle2D part) {
    Surface on = findSurface();
    if (on != null) {
      Rectangle2D at = bounds();
      at.setRect(
          at.getX() + part.getX(), at.getY() + part.getY(), part.getWidth(), part.getHeight());
      on.canvas.damage(at);
    }
  }

  /** Returns whether the mouse is over it. */
  public final boolean isHovered() {
    return surface().hovered() == this;
  }

  /** Returns where the mouse is within it. */
  protected final Pointer mouse() {
    return surface().pointer(this, false, false);
  }

  /** Returns whether a press that began on it goes on. */
  protected final boolean isPressed() {
    return surface().pressed() == this;
  }

  /** Returns whether keys go to it. */
  public final boolean isFocused() {
    return surface().focused() == this;
  }

  /** Catches up with whatever it shows, before each frame. */
  protected void refresh() {}

  /** Returns a value that changes whenever {@link #draw} would draw something else. */
  protected Object renderKey() {
    return reading();
  }

  /** Draws it, within its size, with its corner at the origin. */
  protected void draw(Graphics2D g) {}

  /** Takes a press of the main button. */
  protected void press(Pointer pointer) {}

  /** Takes a move during that press. */
  protected void drag(Pointer pointer) {}

  /** Takes its end. One that was broken off ends far outside. */
  protected void release(Pointer pointer) {}

  /** Takes notches of the wheel, upward. */
  protected void wheel(double notches, boolean fine) {}

  /** Returns whether it took a key. */
  protected boolean key(Stroke stroke) {
    return false;
  }

  /** Returns the entries of its context menu. */
  protected List<Menu.Item> menu() {
    return List.of();
  }
}
