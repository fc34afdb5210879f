package dev.halfstep.editor.child;

import static dev.halfstep.testing.Checks.assertAbove;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.halfstep.editor.child.Exchange.Field;
import dev.halfstep.editor.widget.Theme;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the panel shows. It leaves pictures of its states in the module's target folder. */
class DisplaysTest {
  @TempDir Path presets;

  private static void play(Desk desk, double hertz, double out) {
    ByteBuffer frames = desk.exchange.open(Field.REQUEST_FRAMES);
    for (int i = 0; i < 8192; i++) {
      float in = (float) (0.5 * Math.sin(2 * Math.PI * 110 * i / 48_000));
      float tone = (float) (out * Math.sin(2 * Math.PI * hertz * i / 48_000));
      frames.putFloat(in).putFloat(in).putFloat(tone).putFloat(tone);
    }
    desk.exchange.set(Field.REQUEST_FRAME_COUNT, 8192);
    desk.frames(1);
  }

  @Test
  void aTonePeaksWhereTheSpectrumsScaleSays() {
    Desk desk = new Desk(presets, 1);
    play(desk, 1000, 0.1);
    Rectangle area = desk.painter.surface().canvas().inPixels(desk.find("Spectrum").bounds());
    BufferedImage image = desk.painter.surface().canvas().image();
    int pixel = 0;
    while (image.getRGB(area.x + pixel % area.width, area.y + pixel / area.width)
        != Theme.ACCENT.getRGB()) {
      pixel++;
    }
    double across = (pixel % area.width - 10.0) / (area.width - 20);
    assertEquals(1000, 30 * Math.pow(20_000 / 30.0, across), 40);
    int row = pixel / area.width;
    assertEquals(-20, -100 * (row - 22.0) / (area.height - 30), 2);
  }

  @Test
  void aStillPanelIsNotPaintedAndNonsenseInTheAudioDoesNoHarm() {
    Desk desk = new Desk(presets, 1);
    desk.frames(2);
    assertEquals(0, desk.exchange.get(Field.REPLY_AREA_COUNT));
    play(desk, 1000, Double.NaN);
    play(desk, 1000, 1e30);
    play(desk, 300, 0.5);
    assertAbove(1, desk.exchange.get(Field.REPLY_AREA_COUNT), "areas");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void troubleShows(int scale) throws IOException {
    Files.writeString(
        presets.resolve("a.halfstep"),
        "name = Ведущий, a name that goes on and on and on\nmix = 1");
    Desk desk = new Desk(presets, scale);
    desk.settings =
        desk.settings.with("method=non-iterative-3", "ring=on", "korg35=on", "phase=linear");
    desk.exchange.set(Field.REQUEST_UNSTABLE, 1);
    desk.alert("Java is starting");
    desk.click("Lock", "Compare B");
    play(desk, 330, 0.3);
    assertEquals("on", desk.find("Unstable").reading());
    assertEquals("Java is starting", desk.find("Notice").reading());
    desk.shoot("trouble-" + scale + "x");
    desk.alert("");
    desk.click("Bypass", "Preset");
    desk.shoot("presets-" + scale + "x");
    desk.click("Bypass", "Method");
    desk.shoot("methods-" + scale + "x");
    desk.click("Bypass", "Bypass", "Save preset");
    desk.type("My Lead");
    desk.shoot("saving-" + scale + "x");
    desk.at("Output", Exchange.Input.SECONDARY, 0, 0, false);
    desk.shoot("context-" + scale + "x");
  }
}
