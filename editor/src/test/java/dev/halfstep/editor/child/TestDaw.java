package dev.halfstep.editor.child;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.halfstep.editor.child.Exchange.Field;
import dev.halfstep.editor.child.Exchange.Input;
import dev.halfstep.editor.panel.EffectPanel;
import dev.halfstep.editor.widget.Stroke;
import dev.halfstep.editor.widget.Widget;
import dev.halfstep.parameter.Parameter;
import dev.halfstep.preset.Settings;
import dev.halfstep.preset.library.PresetLibrary;
import dev.halfstep.testing.Checkout;
import java.awt.Rectangle;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.locks.LockSupport;
import javax.imageio.ImageIO;

/** Plays the view's part for a painter, as a DAW that keeps positions in 32 bits. */
final class TestDaw {
  private static final ByteBuffer MEMORY = ByteBuffer.allocateDirect(Exchange.bytes());

  final Exchange exchange = new Exchange(MEMORY);
  final List<String> edits = new ArrayList<>();
  Settings settings = Settings.DEFAULT;
  final byte[][] blobs = new byte[Exchange.BLOBS][0];
  Painter painter;
  final PresetLibrary library;
  private double seconds;

  TestDaw(Path presets, double scale) {
    library = new PresetLibrary(presets);
    exchange.set(Field.REQUEST_FINGERPRINT, Exchange.fingerprint());
    exchange.set(Field.REQUEST_WIDTH, Math.rint(scale * EffectPanel.WIDTH));
    exchange.set(Field.REQUEST_HEIGHT, Math.rint(scale * EffectPanel.HEIGHT));
    exchange.set(Field.REQUEST_RATE, 48_000);
    exchange.set(Field.REQUEST_ZOOM, 1);
    exchange.set(Field.REQUEST_FRAME_COUNT, 0);
    exchange.set(Field.REQUEST_UNSTABLE, 0);
    alert("");
    restart();
  }

  /** Starts a new painter, which gets the blobs. */
  void restart() {
    painter = new Painter(exchange, library);
    for (int i = 0; i < blobs.length; i++) {
      exchange.putBlob(Field.REQUEST_BLOB_LENGTHS, i, blobs[i]);
    }
    frames(1);
  }

  void alert(String text) {
    exchange.open(Field.REQUEST_ALERT).put((text + "\0").getBytes(UTF_8));
  }

  void frames(int count) {
    for (int i = 0; i < count; i++) {
      ask(0);
    }
  }

  /** Sends audio that goes in, and comes out unchanged. */
  void play(double[] samples) {
    for (int from = 0; from < samples.length; from += 1600) {
      int count = Math.min(1600, samples.length - from);
      FloatBuffer frames = exchange.open(Field.REQUEST_FRAMES).asFloatBuffer();
      for (int i = 0; i < 4 * count; i++) {
        frames.put((float) samples[from + i / 4]);
      }
      exchange.set(Field.REQUEST_FRAME_COUNT, count);
      ask(0);
    }
    exchange.set(Field.REQUEST_FRAME_COUNT, 0);
  }

  private void ask(int inputs) {
    ByteBuffer positions = exchange.open(Field.REQUEST_POSITIONS);
    Parameter.ALL.forEach(p -> positions.putDouble((float) p.range().position(settings.get(p))));
    exchange.set(Field.REQUEST_INPUT_COUNT, inputs);
    painter.answer();
    ByteBuffer made = exchange.open(Field.REPLY_EDITS);
    for (int left = (int) exchange.get(Field.REPLY_EDIT_COUNT); left > 0; left--) {
      Exchange.Edit kind = Exchange.Edit.values()[(int) made.getDouble()];
      Parameter parameter = Parameter.ALL.get((int) made.getDouble());
      double value = parameter.range().valueAt(made.getDouble());
      boolean sets = kind == Exchange.Edit.SET || kind == Exchange.Edit.LOAD;
      settings = sets ? settings.with(parameter, value) : settings;
      edits.add(
          kind.name().toLowerCase(Locale.ROOT)
              + " "
              + (sets ? parameter.range().display(value) : parameter.key()));
    }
    for (int i = 0; i < blobs.length; i++) {
      exchange.putBlob(Field.REQUEST_BLOB_LENGTHS, i, null);
      blobs[i] = exchange.takeBlob(Field.REPLY_BLOB_LENGTHS, i).orElse(blobs[i]);
    }
  }

  void send(Input kind, double x, double y, double amount, Stroke.Key key, boolean shift) {
    ByteBuffer input = exchange.open(Field.REQUEST_INPUTS).putDouble(kind.ordinal());
    input
        .putDouble(x)
        .putDouble(y)
        .putDouble(amount)
        .putDouble(key.ordinal())
        .putDouble(shift ? 1 : 0);
    ask(1);
    awaitLoad();
  }

  /** Draws frames for as long as a circuit is being loaded. */
  void awaitLoad() {
    while (painter.isLoading()) {
      LockSupport.parkNanos(1_000_000);
      ask(0);
    }
  }

  /** Returns the foremost widget with a name. */
  Widget find(String name) {
    return painter.surface().widgets().stream()
        .filter(widget -> widget.name().equals(name))
        .reduce((back, front) -> front)
        .orElseThrow(() -> new AssertionError("nothing is called " + name));
  }

  void at(String name, Input kind, double below, double amount, boolean shift) {
    Rectangle place = painter.surface().canvas().inPixels(find(name).bounds());
    send(kind, place.getCenterX(), place.getCenterY() + below, amount, Stroke.Key.TEXT, shift);
  }

  void click(String... names) {
    for (String name : names) {
      at(name, Input.PRESS, 0, ++seconds, false);
      at(name, Input.RELEASE, 0, 0, false);
    }
  }

  void keys(Stroke.Key... keys) {
    for (Stroke.Key key : keys) {
      send(Input.KEY, 0, 0, 0, key, false);
    }
  }

  /** A line's end is Enter. */
  void type(String text) {
    text.codePoints()
        .forEach(
            c -> send(Input.KEY, 0, 0, c, c == '\n' ? Stroke.Key.ENTER : Stroke.Key.TEXT, false));
  }

  void paste(String text) {
    exchange.open(Field.REQUEST_PASTED).put((text + "\0").getBytes(UTF_8));
    keys(Stroke.Key.PASTE);
  }

  /** Returns the edits since the last call. */
  String takeEdits() {
    String all = String.join(", ", edits);
    edits.clear();
    return all;
  }

  void shoot(String name) throws IOException {
    ImageIO.write(
        painter.surface().canvas().image(),
        "png",
        Checkout.path("editor/target/" + name + ".png").toFile());
  }
}
