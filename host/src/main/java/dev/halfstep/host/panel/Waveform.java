package dev.halfstep.host.panel;

import dev.halfstep.host.board.Monitor;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.util.Comparator;
import java.util.stream.IntStream;

/** The last moments of input and output, held still on a rising edge. */
@SuppressWarnings("serial")
final class Waveform extends Drawn {
  private static final double SECONDS = 0.025;

  private final Monitor monitor;

  Waveform(Monitor monitor) {
    super("Waveform", 300, 132);
    this.monitor = monitor;
  }

  @Override
  void draw(Graphics2D g, double width, double height) {
    plate(g, width, height, Theme.WELL);
    Theme.stroke(
        g,
        new Line2D.Double(10, height / 2, width - 10, height / 2),
        Theme.alpha(Theme.LINE, 0.7),
        1);
    int count = (int) (SECONDS * monitor.rate());
    double[] input = monitor.input.latest(2 * count);
    double[] output = monitor.output.latest(2 * count);
    int start =
        IntStream.range(0, count).boxed().max(Comparator.comparingDouble(i -> input[i])).orElse(0);
    double fullScale = Math.max(0.1, 1.05 * Math.max(monitor.inputPeak(), monitor.outputPeak()));
    Theme.stroke(
        g, trace(input, start, count, width, height, fullScale), Theme.alpha(Theme.DIM, 0.55), 1);
    Theme.stroke(g, trace(output, start, count, width, height, fullScale), Theme.ACCENT, 1.6);
    Theme.text(g, "WAVEFORM", Theme.engraved(9), Theme.DIM, 12, 17, 0);
    Theme.text(g, "IN", Theme.engraved(9), Theme.DIM, width - 44, 17, 1);
    Theme.text(g, "OUT", Theme.engraved(9), Theme.ACCENT, width - 12, 17, 1);
  }

  private static Path2D trace(
      double[] samples, int start, int count, double width, double height, double fullScale) {
    Path2D path = new Path2D.Double();
    int points = (int) width - 20;
    for (int i = 0; i < points; i++) {
      double y =
          height
              / 2
              * (1
                  - 0.72
                      * Math.max(-1, Math.min(1, samples[start + i * count / points] / fullScale)));
      if (i == 0) {
        path.moveTo(10, y);
      }
      path.lineTo(10 + i, y);
    }
    return path;
  }
}
