package dev.halfstep.editor.widget;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A list to pick from. A heading starts a new column, and what does not fit goes on a next page.
 */
public final class Menu extends Overlay {
  private static final double ROW = 24;
  private static final double SHADOW = 10;
  private static final double EDGE = SHADOW + 5;
  private static final double WIDEST = 230;
  private static final int MOST_ROWS = 21;
  private static final int MOST_COLUMNS = 5;

  /**
   * An entry.
   *
   * @param text what it says
   * @param hint a sentence on it, or nothing
   * @param ticked whether it is the present choice
   * @param action what picking it does; a heading has none
   */
  public record Item(String text, String hint, boolean ticked, @Nullable Runnable action) {
    /** Returns an entry with no hint and no tick. */
    public static Item of(String text, Runnable action) {
      return new Item(text, "", false, action);
    }

    /** Returns a heading. */
    public static Item heading(String text) {
      return new Item(text, "", false, null);
    }
  }

  private Menu() {
    super("Menu", Role.PANEL);
  }

  /** Opens a menu below an area, or above it if there is more room. */
  public static void open(Surface surface, Rectangle2D at, List<Item> items) {
    openPage(surface, at, items, 0);
  }

  private static void openPage(Surface surface, Rectangle2D at, List<Item> items, int first) {
    List<List<Item>> columns = new ArrayList<>();
    int next = first;
    for (; next < items.size(); next++) {
      int count = columns.size();
      int filled = count == 0 ? MOST_ROWS : columns.get(count - 1).size();
      boolean newColumn = filled == MOST_ROWS || items.get(next).action() == null;
      if (count == MOST_COLUMNS && newColumn) {
        break;
      }
      if (newColumn) {
        columns.add(new ArrayList<>());
      }
      columns.get(columns.size() - 1).add(items.get(next));
    }
    if (first > 0 || next < items.size()) {
      int following = next % items.size();
      columns
          .get(columns.size() - 1)
          .add(
              Item.of(
                  following == 0 ? "Back to the start" : "More…",
                  () -> openPage(surface, at, items, following)));
    }
    new Menu().show(surface, at, columns);
  }

  private void show(Surface surface, Rectangle2D at, List<List<Item>> columns) {
    double left = EDGE;
    int rows = 0;
    Widget ticked = this;
    for (List<Item> column : columns) {
      double wide = columns.size() == 1 ? at.getWidth() - 10 : 150;
      for (Item item : column) {
        wide = Math.max(wide, Math.min(WIDEST, Theme.width(item.text(), Theme.plain(13)) + 42));
      }
      for (int row = 0; row < column.size(); row++) {
        Widget added = add(new Row(column.get(row)), left, EDGE + row * ROW, wide, ROW);
        ticked = column.get(row).ticked() ? added : ticked;
      }
      rows = Math.max(rows, column.size());
      left += wide;
    }
    double tall = rows * ROW + 2 * EDGE;
    double below = at.getMaxY() + 3 - SHADOW;
    double top =
        below + tall <= surface.bounds().getHeight() ? below : at.getY() - 3 + SHADOW - tall;
    surface.open(this, at.getX() - SHADOW, top < 0 ? below : top, left + EDGE, tall);
    surface.focus(ticked);
  }

  @Override
  boolean pressedOutside(@Nullable Widget target) {
    surface().close();
    return false;
  }

  @Override
  protected boolean key(Stroke stroke) {
    switch (stroke.key()) {
      case UP -> surface().step(this, -1);
      case DOWN -> surface().step(this, 1);
      case HOME, PAGE_UP, END, PAGE_DOWN -> {
        surface().focus(this);
        boolean last = stroke.key() == Stroke.Key.END || stroke.key() == Stroke.Key.PAGE_DOWN;
        surface().step(this, last ? -1 : 1);
      }
      case LEFT, RIGHT -> stepSideways(stroke.key() == Stroke.Key.LEFT ? -1 : 1);
      default -> {
        return false;
      }
    }
    return true;
  }

  private void stepSideways(int direction) {
    Widget from = surface().focused();
    Widget best = from;
    double nearest = Double.POSITIVE_INFINITY;
    for (Widget row : children) {
      if (from != null && row.isControl() && direction * (row.place.x - from.place.x) > 0) {
        double distance =
            10 * Math.abs(row.place.x - from.place.x) + Math.abs(row.place.y - from.place.y);
        best = distance < nearest ? row : best;
        nearest = Math.min(nearest, distance);
      }
    }
    surface().focus(best);
  }

  @Override
  protected void draw(Graphics2D g) {
    double wide = width() - 2 * SHADOW;
    double tall = height() - 2 * SHADOW;
    g.setColor(Theme.alpha(Color.BLACK, 0.11));
    for (double blur = 1; blur < SHADOW - 2; blur += 1.5) {
      g.fill(
          Theme.box(SHADOW - blur, SHADOW + 2 - blur, wide + 2 * blur, tall + 2 * blur, 8 + blur));
    }
    Theme.fill(g, Theme.box(SHADOW, SHADOW, wide, tall, 8), Theme.PLATE);
    Theme.stroke(g, Theme.box(SHADOW + 0.5, SHADOW + 0.5, wide - 1, tall - 1, 8), Theme.EDGE, 1);
  }

  private static final class Row extends Clickable {
    private final Item item;

    Row(Item item) {
      super(item.text(), item.action() == null ? Role.LABEL : Role.BUTTON);
      this.item = item;
      setHint(item.hint());
    }

    @Override
    public void click() {
      Runnable action = item.action();
      if (action != null) {
        surface().close();
        action.run();
      }
    }

    @Override
    public boolean isOn() {
      return item.ticked();
    }

    @Override
    protected void draw(Graphics2D g) {
      if (item.action() == null) {
        Theme.caption(g, item.text(), Theme.DIM, 26, 16, 0);
        return;
      }
      if (isFocused()) {
        Theme.fill(g, Theme.box(0, 0, width(), height(), 5), Theme.ACCENT);
      }
      if (item.ticked()) {
        Path2D tick = new Path2D.Double();
        tick.moveTo(9, 12.5);
        tick.lineTo(12, 15.5);
        tick.lineTo(17.5, 8.5);
        Theme.stroke(g, tick, isFocused() ? Theme.WELL : Theme.ACCENT, 1.7);
      }
      String text = Theme.shorten(item.text(), Theme.plain(13), width() - 34);
      Theme.text(g, text, Theme.plain(13), isFocused() ? Theme.WELL : Theme.TEXT, 26, 16.5, 0);
    }
  }
}
