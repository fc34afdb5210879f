package dev.halfstep.measure.analysis;

import dev.halfstep.kernel.Kernel;
import dev.halfstep.measure.report.Plot;
import dev.halfstep.measure.report.Report;
import dev.halfstep.method.Method;
import dev.halfstep.netlist.kernel.AdaptiveKernel;
import dev.halfstep.netlist.kernel.PedalLinks;
import dev.halfstep.netlist.kernel.PiecewiseCubic;
import dev.halfstep.support.UserException;

/** Where anti-aliasing puts a netlist's steps, on one period of a sine under the trapezoid rule. */
public final class AntialiasAnalysis {
  /** The period that is shown is the last of so many. */
  private static final int PERIODS = 20;

  private static final int LEAST_SAMPLES = 4;
  private static final int MOST_SAMPLES = 5000;

  private AntialiasAnalysis() {}

  /** Plays a sine with a peak and a frequency. */
  public static Report of(TestSetup setup, double volts, double hertz) {
    if (!(setup.circuit() instanceof NetlistCircuit netlist)) {
      throw new UserException(
          "%s is built in, and its steps do not adapt; give --circuit a netlist or a drawing",
          setup.name());
    }
    double rate = setup.rate();
    if (!(rate / hertz >= LEAST_SAMPLES && rate / hertz <= MOST_SAMPLES)) {
      throw new UserException(
          "at this rate, use a frequency from %s to %s Hz",
          Report.text(rate / MOST_SAMPLES), Report.text(rate / LEAST_SAMPLES));
    }
    int period = (int) Math.round(rate / hertz);
    int halvings = AdaptiveKernel.halvingsAt(rate);
    PedalLinks links = new PedalLinks();
    PiecewiseCubic steps = new PiecewiseCubic(period, period << halvings);
    links.output = steps;
    Kernel kernel = netlist.adaptive(halvings, links);
    kernel.configure(Method.TRAPEZOID, 0, 1 / rate);
    kernel.rest();
    long before = 0;
    for (int played = 0; played < PERIODS; played++) {
      int start = played * period;
      double[] signal =
          Grid.of(period, i -> volts * Math.sin(2 * Math.PI * hertz * (start + i) / rate));
      before = kernel.iterations();
      if (kernel.run(signal, signal, 0, period) < period) {
        throw new UserException(
            "%s loses its solution at %s V; use fewer volts", setup.name(), Report.text(volts));
      }
    }
    return report(
            "Steps of " + setup + " on " + Report.text(hertz) + " Hz, with anti-aliasing",
            Grid.map(steps.endTimes(period), samples -> 1000 * samples / rate),
            steps.endValues(period))
        .value("plain_steps", period, "without anti-aliasing")
        .value("iterations", kernel.iterations() - before, "with the attempts that were too long");
  }

  private static Report report(String title, double[] millis, double[] volts) {
    double[] micros = Grid.of(millis.length, i -> 1000 * (millis[i] - (i > 0 ? millis[i - 1] : 0)));
    Report report = new Report(title).value("steps", millis.length, "in one period");
    report.plot("Output", "ms", "V").add("each step's end", Plot.Style.DOTS, millis, volts);
    report
        .plot("Length of the step", "ms", "µs")
        .logarithmic(false, true)
        .add("each step's end", Plot.Style.DOTS, millis, micros);
    report.data("milliseconds", millis);
    report.data("volts", volts);
    return report;
  }
}
