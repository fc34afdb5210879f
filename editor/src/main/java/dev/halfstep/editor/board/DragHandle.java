package dev.halfstep.editor.board;

import dev.halfstep.editor.widget.Menu;
import dev.halfstep.editor.widget.Pointer;
import dev.halfstep.editor.widget.Stroke;
import dev.halfstep.editor.widget.Theme;
import dev.halfstep.editor.widget.Widget;
import dev.halfstep.parameter.Pedal;
import java.awt.Graphics2D;
import java.util.List;

/** A pedal's body, by which it is dragged along the board. The keys and its menu do the same. */
final class DragHandle extends Widget {
  /** A hand that clicks is not quite still. */
  private static final double LEAST_POINTS = 5;

  private final Pedal pedal;
  private final Board board;
  private final boolean folded;

  /** Where on the surface the press began. */
  private double start;

  private boolean dragged;

  DragHandle(String name, Pedal pedal, Board board, boolean folded) {
    super(name, Role.BUTTON);
    this.pedal = pedal;
    this.board = board;
    this.folded = folded;
    setHint(
        (folded ? "Click to open the pedal. " : "")
            + "Drag it to another place in the signal path, or use the arrow keys.");
  }

  @Override
  protected void press(Pointer pointer) {
    start = bounds().getX() + pointer.x();
    dragged = false;
  }

  @Override
  protected void drag(Pointer pointer) {
    double moved = bounds().getX() + pointer.x() - start;
    dragged |= Math.abs(moved) > LEAST_POINTS;
    if (dragged) {
      board.drag(pedal, moved);
    }
  }

  @Override
  protected void release(Pointer pointer) {
    if (dragged) {
      board.drop(Math.abs(pointer.y()) < surface().bounds().getHeight());
    } else if (folded && pointer.isIn(this)) {
      board.fold(pedal, false);
    }
  }

  @Override
  protected boolean key(Stroke stroke) {
    switch (stroke.key()) {
      case LEFT -> board.shift(pedal, -1);
      case RIGHT -> board.shift(pedal, 1);
      case ENTER -> board.fold(pedal, !folded);
      case DELETE -> board.remove(pedal);
      default -> {
        return false;
      }
    }
    return true;
  }

  @Override
  protected List<Menu.Item> menu() {
    return List.of(
        Menu.Item.of("Move left", () -> board.shift(pedal, -1)),
        Menu.Item.of("Move right", () -> board.shift(pedal, 1)),
        Menu.Item.of(folded ? "Open" : "Fold", () -> board.fold(pedal, !folded)),
        Menu.Item.of("Remove", () -> board.remove(pedal)));
  }

  @Override
  protected void draw(Graphics2D g) {
    if (isFocused() && surface().isByKeyboard()) {
      Theme.stroke(g, Theme.box(3, 1, width() - 6, height() - 7, 12), Theme.TEXT, 1.2);
    }
  }

  boolean holds(Pedal other) {
    return pedal.equals(other);
  }
}
