package dev.halfstep.editor.child;

import dev.halfstep.editor.child.Exchange.Field;
import dev.halfstep.editor.child.Exchange.Keys;
import dev.halfstep.editor.panel.EffectPanel;
import dev.halfstep.editor.widget.Dropdown;
import dev.halfstep.editor.widget.Menu;
import dev.halfstep.editor.widget.Stroke;
import dev.halfstep.editor.widget.Surface;
import dev.halfstep.preset.library.PresetLibrary;
import dev.halfstep.preset.loading.CircuitWatcher;
import dev.halfstep.preset.selection.AbComparison;
import dev.halfstep.preset.selection.EditorState;
import dev.halfstep.preset.selection.PresetSelection;
import dev.halfstep.preset.selection.UndoHistory;
import dev.halfstep.support.UserException;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.IntStream;

/** The child's program: it answers each of the view's requests with a picture and the edits. */
public final class Painter {
  /** The variable that names the file of the shared memory. */
  public static final String MEMORY_VARIABLE = "HALFSTEP_VIEW_MEMORY";

  private final Exchange exchange;
  private final DawEffect effect = new DawEffect();
  private final UndoHistory history = new UndoHistory(effect);
  private final PresetSelection selection;
  private final EffectPanel panel;
  private final Surface surface;
  private final CircuitWatcher watcher;

  /** The last steps of loads, which change the effect and so wait for this thread. */
  private final Queue<Runnable> finished = new ConcurrentLinkedQueue<>();

  private AbComparison remembered = AbComparison.EMPTY;

  Painter(Exchange exchange, PresetLibrary library) {
    this.exchange = exchange;
    selection = new PresetSelection(history, library, finished::add, this::say);
    panel = EffectPanel.create(effect, selection, history, true);
    surface = panel.surface();
    watcher = new CircuitWatcher(effect, library.files(), selection.loader(), panel::say);
    Dropdown size = new Dropdown("Size", () -> percent() + " %", this::sizes, places -> {});
    size.setHint("The size of the editor. The window's corner changes it too.");
    panel.addToBar(size, 82);
  }

  /** Serves requests until standard input ends, as it does with the view and with the DAW. */
  public static void main(String[] arguments) throws IOException {
    Path file = Path.of(Objects.requireNonNull(System.getenv(MEMORY_VARIABLE), MEMORY_VARIABLE));
    Exchange exchange;
    try (FileChannel channel =
        FileChannel.open(file, StandardOpenOption.READ, StandardOpenOption.WRITE)) {
      exchange = new Exchange(channel.map(FileChannel.MapMode.READ_WRITE, 0, Exchange.bytes()));
    }
    Painter painter = new Painter(exchange, PresetLibrary.ofUser());
    while (System.in.read() >= 0) {
      painter.answer();
      System.out.write(0);
      System.out.flush();
    }
  }

  private void say(String message) {
    panel.say(message);
  }

  boolean isLoading() {
    return selection.loader().isBusy();
  }

  Surface surface() {
    return surface;
  }

  private long percent() {
    return Math.round(100 * exchange.get(Field.REQUEST_ZOOM));
  }

  private List<Menu.Item> sizes() {
    return IntStream.of(75, 100, 125, 150, 200)
        .mapToObj(
            size ->
                new Menu.Item(
                    size + " %",
                    "",
                    size == percent(),
                    () -> exchange.set(Field.REPLY_ZOOM, size / 100.0)))
        .toList();
  }

  void answer() {
    if (exchange.get(Field.REQUEST_FINGERPRINT) != Exchange.fingerprint()) {
      throw new IllegalStateException("the jars belong to another version of Halfstep");
    }
    exchange.set(Field.REPLY_ZOOM, 0);
    effect.read(exchange);
    exchange.takeBlob(Field.REQUEST_BLOB_LENGTHS, Exchange.EDITOR_STATE).ifPresent(this::restore);
    surface
        .canvas()
        .resize((int) exchange.get(Field.REQUEST_WIDTH), (int) exchange.get(Field.REQUEST_HEIGHT));
    ByteBuffer inputs = exchange.open(Field.REQUEST_INPUTS);
    boolean touched = false;
    for (int left = (int) exchange.get(Field.REQUEST_INPUT_COUNT); left > 0; left--) {
      AbComparison before = selection.comparison();
      take(inputs);
      touched |= !selection.comparison().equals(before);
    }
    for (Runnable step; (step = finished.poll()) != null; ) {
      AbComparison before = selection.comparison();
      step.run();
      touched |= !selection.comparison().equals(before);
    }
    watcher.poll();
    effect.complain(watcher.complaint());
    writePixels(surface.paint());
    effect.write(exchange);
    writeState(touched || exchange.get(Field.REPLY_EDIT_COUNT) > 0);
    Keys keys = surface.hasOverlay() ? Keys.ALL : surface.focused() != null ? Keys.SOME : Keys.NONE;
    exchange.set(Field.REPLY_KEYS, keys.ordinal());
    exchange.set(Field.REPLY_SERIAL, exchange.get(Field.REQUEST_SERIAL));
  }

  private void take(ByteBuffer inputs) {
    Exchange.Input kind = Exchange.Input.values()[(int) inputs.getDouble()];
    double x = inputs.getDouble();
    double y = inputs.getDouble();
    double amount = inputs.getDouble();
    Stroke.Key key = Stroke.Key.values()[(int) inputs.getDouble()];
    boolean shift = inputs.getDouble() != 0;
    if (kind.compareTo(Exchange.Input.LEAVE) < 0) {
      surface.move(x, y, shift);
    }
    switch (kind) {
      case MOVE -> {}
      case PRESS -> surface.press(shift, amount);
      case RELEASE -> surface.release();
      case SECONDARY -> surface.pressSecondary();
      case WHEEL -> surface.wheel(amount, shift);
      case LEAVE -> surface.leave();
      case UNFOCUS -> surface.unfocus();
      case BLUR -> surface.blur();
      case KEY ->
          surface.key(
              key == Stroke.Key.PASTE
                  ? Stroke.typing(exchange.text(Field.REQUEST_PASTED))
                  : new Stroke(
                      key, key == Stroke.Key.TEXT ? Character.toString((int) amount) : "", shift));
    }
  }

  private void restore(byte[] state) {
    try {
      remembered = EditorState.decode(state);
    } catch (UserException e) {
      panel.say(e.getMessage());
      remembered = AbComparison.EMPTY;
    }
    selection.restore(remembered);
    history.clear();
  }

  /** Only what the user does is written, so that looking at a project does not change it. */
  private void writeState(boolean used) {
    boolean changed = used && !selection.comparison().equals(remembered);
    remembered = changed ? selection.comparison() : remembered;
    exchange.putBlob(
        Field.REPLY_BLOB_LENGTHS,
        Exchange.EDITOR_STATE,
        changed ? EditorState.encode(remembered) : null);
  }

  private void writePixels(List<Rectangle> painted) {
    BufferedImage image = surface.canvas().image();
    int[] source = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    IntBuffer target = exchange.open(Field.PIXELS).asIntBuffer();
    ByteBuffer told = exchange.open(Field.REPLY_AREAS);
    List<Rectangle> areas =
        painted.size() <= Exchange.MOST_AREAS
            ? painted
            : List.of(new Rectangle(image.getWidth(), image.getHeight()));
    for (Rectangle area : areas) {
      for (int y = area.y; y < area.y + area.height; y++) {
        int start = y * image.getWidth() + area.x;
        target.put(start, source, start, area.width);
      }
      told.putDouble(area.x).putDouble(area.y).putDouble(area.width).putDouble(area.height);
    }
    exchange.set(Field.REPLY_AREA_COUNT, areas.size());
  }
}
