package dev.halfstep.editor.schematic;

import dev.halfstep.editor.widget.Theme;
import dev.halfstep.editor.widget.Widget;
import java.awt.Graphics2D;
import java.awt.geom.Path2D;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Locale;

/** Shows the waveform of the node that has been clicked. */
final class NodeScope extends Widget {
  private String node = "";
  private double[] wave = {};
  private int frame;

  NodeScope() {
    super("Node", Role.LABEL);
  }

  void show(String name, double[] volts) {
    frame += Arrays.equals(wave, volts) ? 0 : 1;
    node = name;
    wave = volts;
  }

  @Override
  public String reading() {
    DoubleSummaryStatistics range = Arrays.stream(wave).summaryStatistics();
    return node.isEmpty()
        ? "Click a wire to see its waveform"
        : wave.length == 0
            ? node
            : String.format(
                Locale.ROOT,
                "%s: %.3g V peak to peak",
                node,
                Math.rint(1e6 * (range.getMax() - range.getMin())) / 1e6);
  }

  @Override
  protected Object renderKey() {
    return node + frame;
  }

  @Override
  protected void draw(Graphics2D g) {
    Theme.fill(g, Theme.box(0, 0, width(), height(), 6), Theme.WELL);
    Theme.text(
        g,
        Theme.shorten(reading(), Theme.plain(12), width() - 16),
        Theme.plain(12),
        Theme.TEXT,
        8,
        17,
        0);
    double peak = Math.max(1e-3, Arrays.stream(wave).map(Math::abs).max().orElse(0));
    double half = (height() - 32) / 2;
    Path2D path = new Path2D.Double();
    path.moveTo(4, 26 + half);
    for (int i = 0; i < wave.length; i += 2) {
      path.lineTo(4 + (width() - 8) * i / wave.length, 26 + half * (1 - wave[i] / peak));
    }
    Theme.stroke(g, path, Theme.ACCENT, 1.2);
  }
}
