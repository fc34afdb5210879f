package dev.halfstep.editor.widget;

import java.awt.Rectangle;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A tree of widgets, which takes the mouse in pixels and the keys, and gives a picture. */
public final class Surface {
  private static final double DOUBLE_CLICK_SECONDS = 0.4;
  private static final double DOUBLE_CLICK_POINTS = 5;
  private static final double FAR = -1e6;

  final Canvas canvas;
  private final Widget root;
  private @Nullable Overlay overlay;
  private @Nullable Widget hovered;
  private @Nullable Widget pressed;
  private @Nullable Widget focused;
  private @Nullable Widget focusedBeforeOverlay;
  private boolean byKeyboard;
  private double x = FAR;
  private double y = FAR;
  private Click last = new Click(FAR, FAR, 0);

  private record Click(double x, double y, double seconds) {}

  private Surface(Widget root) {
    this.root = root;
    canvas = new Canvas(root);
  }

  /** Puts the widget that holds all others on a new surface, and gives it its size. */
  public static void hold(Widget root, double width, double height) {
    root.place.setRect(0, 0, width, height);
    root.surface = new Surface(root);
  }

  /** Returns the pixels. */
  public Canvas canvas() {
    return canvas;
  }

  /** Returns the area that widgets may cover. */
  public Rectangle2D bounds() {
    return root.bounds();
  }

  /** Brings the picture up to date, and returns where it changed. */
  public List<Rectangle> paint() {
    refresh(root);
    for (Widget widget : widgets()) {
      boolean live = widget.isControl();
      Object renderKey =
          List.of(
              widget.renderKey(),
              widget.isMarked(),
              live && widget == hovered,
              widget == pressed,
              widget == focused,
              widget == focused && byKeyboard);
      if (!renderKey.equals(widget.drawnKey)) {
        widget.drawnKey = renderKey;
        widget.damage();
      }
    }
    return canvas.paint();
  }

  /** A widget may show or hide its children as it catches up. */
  private static void refresh(Widget widget) {
    if (widget.isVisible()) {
      widget.refresh();
      List.copyOf(widget.children).forEach(Surface::refresh);
    }
  }

  /** Returns all that are shown, from the back to the front. */
  public List<Widget> widgets() {
    return collect(root, new ArrayList<>());
  }

  private static List<Widget> collect(Widget widget, List<Widget> all) {
    if (widget.isVisible()) {
      all.add(widget);
      for (Widget child : widget.children) {
        collect(child, all);
      }
    }
    return all;
  }

  /** Returns the widget under the mouse. */
  public @Nullable Widget hovered() {
    return hovered;
  }

  @Nullable Widget pressed() {
    return pressed;
  }

  /** Returns the widget that keys go to. */
  public @Nullable Widget focused() {
    return focused;
  }

  /** Returns whether a key was used last, so that the focus should show. */
  public boolean isByKeyboard() {
    return byKeyboard;
  }

  /** Has the keys go to a control. */
  public void focus(@Nullable Widget control) {
    focused = control;
  }

  /** Returns whether a menu or a text field is open, which wants every key. */
  public boolean hasOverlay() {
    return overlay != null;
  }

  /** Opens a menu or a text field in front of all else, as near to a place as fits. */
  void open(Overlay opened, double left, double top, double width, double height) {
    close();
    overlay =
        root.add(
            opened,
            Math.max(0, Math.min(left, root.width() - width)),
            Math.max(0, Math.min(top, root.height() - height)),
            width,
            height);
    focusedBeforeOverlay = focused;
    focused = opened;
  }

  void close() {
    if (overlay != null) {
      overlay.damage();
      root.children.remove(overlay);
      overlay = null;
      focused = focusedBeforeOverlay;
      hovered = null;
    }
  }

  private @Nullable Widget under(Widget top) {
    Widget found = null;
    for (Widget widget : collect(top, new ArrayList<>())) {
      found = widget.bounds().contains(x, y) ? widget : found;
    }
    return found;
  }

  Pointer pointer(Widget widget, boolean shift, boolean twice) {
    return new Pointer(x - widget.bounds().getX(), y - widget.bounds().getY(), shift, twice);
  }

  /** Takes the mouse's new place. Every other use of the mouse happens there. */
  public void move(double pixelX, double pixelY, boolean shift) {
    double newX = canvas.pointX(pixelX);
    double newY = canvas.pointY(pixelY);
    boolean moved = newX != x || newY != y;
    x = newX;
    y = newY;
    byKeyboard &= !moved;
    if (pressed == null) {
      hovered = under(Objects.requireNonNullElse(overlay, root));
      if (moved && overlay != null && hovered != null && hovered.isControl()) {
        focused = hovered;
      }
    } else if (moved) {
      pressed.drag(pointer(pressed, shift, false));
    }
  }

  /** Takes a press of the main button, at a time in seconds. */
  public void press(boolean shift, double seconds) {
    breakOff();
    byKeyboard = false;
    boolean twice =
        Math.abs(seconds - last.seconds()) < DOUBLE_CLICK_SECONDS
            && Math.hypot(x - last.x(), y - last.y()) < DOUBLE_CLICK_POINTS;
    last = new Click(twice ? FAR : x, y, seconds);
    Widget target = under(Objects.requireNonNullElse(overlay, root));
    if (overlay != null && target == null && !overlay.pressedOutside(under(root))) {
      return;
    }
    target = target == null ? under(root) : target;
    if (target != null && target.isControl()) {
      pressed = focused = hovered = target;
      target.press(pointer(target, shift, twice));
    } else if (overlay == null) {
      focused = null;
    }
  }

  /** Takes the end of that press. */
  public void release() {
    Widget target = pressed;
    pressed = null;
    if (target != null) {
      target.release(pointer(target, false, false));
    }
  }

  private void breakOff() {
    Widget target = pressed;
    pressed = null;
    if (target != null) {
      target.release(new Pointer(FAR, FAR, false, false));
    }
  }

  /** Takes a press of the other button. */
  public void pressSecondary() {
    breakOff();
    close();
    byKeyboard = false;
    Widget target = under(root);
    if (target != null) {
      openMenu(target.menu(), x, y);
    }
  }

  private void openMenu(List<Menu.Item> items, double left, double top) {
    if (!items.isEmpty()) {
      Menu.open(this, new Rectangle2D.Double(left, top, 0, 0), items);
    }
  }

  /** Takes notches of the wheel, upward. */
  public void wheel(double notches, boolean shift) {
    if (hovered != null && pressed == null) {
      hovered.wheel(notches, shift);
    }
  }

  /** Takes the news that the mouse has left. */
  public void leave() {
    hovered = pressed;
  }

  /** Takes the news that the keys go elsewhere, or that nothing can be seen. */
  public void blur() {
    breakOff();
    close();
    focused = null;
    hovered = null;
  }

  /** Lets go of the keys, unless the user is in the middle of something. */
  public void unfocus() {
    if (overlay == null && pressed == null) {
      focused = null;
    }
  }

  /** Takes a key, and returns whether it meant something. */
  public boolean key(Stroke stroke) {
    byKeyboard = true;
    // The control that had the keys may have been hidden since.
    focused = focused != null && widgets().contains(focused) ? focused : null;
    for (Widget widget = focused; widget != null; widget = widget.parent) {
      if (widget.key(stroke)) {
        return true;
      }
    }
    if (stroke.key() == Stroke.Key.TAB) {
      close();
      step(root, stroke.shift() ? -1 : 1);
    } else if (stroke.key() == Stroke.Key.MENU && focused != null && overlay == null) {
      openMenu(focused.menu(), focused.bounds().getCenterX(), focused.bounds().getCenterY());
    } else if (stroke.key() == Stroke.Key.ESCAPE && overlay != null) {
      close();
    } else {
      return false;
    }
    return true;
  }

  /** Moves the focus among the controls inside a widget. */
  void step(Widget within, int places) {
    List<Widget> controls = collect(within, new ArrayList<>());
    controls.removeIf(widget -> widget == within || !widget.isControl());
    int index = controls.indexOf(focused);
    if (!controls.isEmpty()) {
      int next = index < 0 ? Math.min(0, places) : index + places;
      focused = controls.get(Math.floorMod(next, controls.size()));
    }
  }
}
