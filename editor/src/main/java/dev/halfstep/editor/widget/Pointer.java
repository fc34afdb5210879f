package dev.halfstep.editor.widget;

/**
 * The mouse, as one widget sees it.
 *
 * @param x from the widget's left edge
 * @param y from its top
 * @param fine whether Shift is down
 * @param twice whether this press is the second of a double click
 */
public record Pointer(double x, double y, boolean fine, boolean twice) {
  /** Returns whether it is over the widget. */
  public boolean isIn(Widget widget) {
    return x >= 0 && y >= 0 && x < widget.width() && y < widget.height();
  }
}
