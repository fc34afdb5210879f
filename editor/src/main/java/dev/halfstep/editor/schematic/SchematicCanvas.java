package dev.halfstep.editor.schematic;

import dev.halfstep.editor.widget.Pointer;
import dev.halfstep.editor.widget.Stroke;
import dev.halfstep.editor.widget.Theme;
import dev.halfstep.editor.widget.Widget;
import dev.halfstep.schematic.figure.Sketch;
import dev.halfstep.spice.document.Figure;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Map;

/**
 * Shows a drawing. The wheel zooms, dragging moves it, and a click or an arrow key chooses a node.
 */
final class SchematicCanvas extends Widget {
  private static final double MOST_ZOOM = 12;
  private static final double REACH = 8;

  private Sketch sketch = new Sketch(new Figure(List.of()), Map.of());
  private String node = "";

  /**
   * Relative to the size at which it all fits, and how far it has been moved from the middle, in
   * its own units.
   */
  private double zoom = 1;

  private double movedX;
  private double movedY;
  private Pointer last = new Pointer(0, 0, false, false);
  private double travel;

  SchematicCanvas() {
    super("Drawing", Role.BUTTON);
    setHint(
        "Click a wire to see its waveform, or use the arrow keys. Scroll to zoom, drag to move, and"
            + " double-click to fit.");
  }

  void show(Sketch fresh) {
    sketch = fresh;
  }

  /** Returns the node that is chosen, or nothing. */
  @Override
  public String reading() {
    return nodes().contains(node) ? node : "";
  }

  private List<String> nodes() {
    return sketch.strokes.stream()
        .map(Sketch.Stroke::node)
        .filter(name -> !name.matches("0?"))
        .distinct()
        .toList();
  }

  private double scale() {
    return zoom
        * Math.min(
            2,
            Math.min(
                width() / (sketch.most.x() - sketch.least.x()),
                height() / (sketch.most.y() - sketch.least.y())));
  }

  /** Returns the point of the drawing that is at one of the widget's. */
  private Sketch.At under(double x, double y) {
    return new Sketch.At(
        (sketch.least.x() + sketch.most.x()) / 2 - movedX + (x - width() / 2) / scale(),
        (sketch.least.y() + sketch.most.y()) / 2 - movedY + (y - height() / 2) / scale());
  }

  @Override
  protected void press(Pointer pointer) {
    last = pointer;
    travel = 0;
    if (pointer.twice()) {
      zoom = 1;
      movedX = 0;
      movedY = 0;
      travel = REACH;
    }
  }

  @Override
  protected void drag(Pointer pointer) {
    travel += Math.hypot(pointer.x() - last.x(), pointer.y() - last.y());
    movedX += (pointer.x() - last.x()) / scale();
    movedY += (pointer.y() - last.y()) / scale();
    last = pointer;
  }

  @Override
  protected void release(Pointer pointer) {
    if (travel < REACH / 2) {
      node = sketch.nodeAt(under(pointer.x(), pointer.y()), REACH / scale()).orElse("");
    }
  }

  @Override
  protected void wheel(double notches, boolean fine) {
    zoom = Math.max(1, Math.min(MOST_ZOOM, zoom * Math.pow(fine ? 1.05 : 1.25, notches)));
  }

  @Override
  protected boolean key(Stroke stroke) {
    List<String> nodes = nodes();
    switch (stroke.key()) {
      case LEFT, RIGHT ->
          node =
              nodes.isEmpty()
                  ? ""
                  : nodes.get(
                      Math.floorMod(
                          nodes.indexOf(node) + (stroke.key() == Stroke.Key.LEFT ? -1 : 1),
                          nodes.size()));
      case UP, DOWN -> wheel(stroke.key() == Stroke.Key.UP ? 1 : -1, false);
      default -> {
        return false;
      }
    }
    return true;
  }

  @Override
  protected Object renderKey() {
    return List.of(sketch, node, zoom, movedX, movedY);
  }

  @Override
  protected void draw(Graphics2D g) {
    Theme.fill(g, Theme.box(0, 0, width(), height(), 6), Theme.WELL);
    Graphics2D inner = (Graphics2D) g.create();
    inner.clip(new Rectangle2D.Double(0, 0, width(), height()));
    inner.scale(scale(), scale());
    inner.translate(-under(0, 0).x(), -under(0, 0).y());
    SketchPainter.draw(
        inner,
        sketch,
        Theme.plain(10),
        List.of(Theme.DIM, Theme.TEXT, Theme.GOOD, Theme.ACCENT),
        0.8 / scale());
    sketch.strokes.stream()
        .filter(stroke -> !node.isEmpty() && stroke.node().equals(node))
        .forEach(
            stroke ->
                Theme.stroke(inner, SketchPainter.shapeOf(stroke), Theme.ALARM, 2.5 / scale()));
    inner.dispose();
  }
}
