package dev.halfstep.host.analyze;

import dev.halfstep.analysis.Complex;
import dev.halfstep.analysis.ExactSolution;
import dev.halfstep.analysis.Poles;
import dev.halfstep.host.report.Plot;
import dev.halfstep.host.report.Report;
import dev.halfstep.host.signal.Spectrum;
import dev.halfstep.method.Method;
import dev.halfstep.method.Stepper;
import dev.halfstep.preset.Mistake;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/** Responses in time beside the exact one, with the instantaneous poles: MT Figs. 6 and 7. */
public final class StepAnalysis {
  private static final int MOST_SAMPLES = 50_000;

  private StepAnalysis() {}

  /** Analyses the first seconds of a stimulus. */
  public static Report of(Subject subject, List<Method> asked, Stimulus stimulus, double seconds) {
    double rate = subject.rate();
    if (!(seconds * rate >= 1 && seconds * rate <= MOST_SAMPLES)) {
      throw new Mistake(
          "%s s is %.0f steps at this rate; use 1 to %d steps",
          Report.text(seconds), seconds * rate, MOST_SAMPLES);
    }
    int samples = (int) Math.round(seconds * rate) + 1;
    ExactSolution exact = stimulus.exact(subject, samples, -120);
    double[] want = exact.outputs();
    double[] millis = Grid.of(samples, i -> 1000 * i / rate);
    Report report =
        ExactError.addTo(
            new Report("Response of " + subject + " to a " + stimulus),
            exact.errorEstimateDecibels());
    Report.Table table =
        report.table(
            "methods",
            "Error in dB, peak in V, and turns beyond those of the exact output",
            "method",
            "error",
            "peak",
            "extra_turns",
            "stable");
    double reach = 0.4 * Grid.peak(want);
    Plot output =
        report
            .figure()
            .plot("Output", "ms", "V")
            .upward(
                Arrays.stream(want).min().orElse(0) - reach,
                Arrays.stream(want).max().orElse(0) + reach)
            .add("exact", Plot.Style.REFERENCE, millis, want);
    Plot error = report.figure().plot("Error", "ms", "dB re 1 V");
    Plot damping = report.figure().plot("Damping of the fastest pole", "ms", "−σT, or −ln r");
    Plot frequency = report.figure().plot("Its frequency", "ms", "kHz");
    BiConsumer<String, Complex[]> drawPoles =
        (name, poles) -> {
          Plot.Style style = name.equals("exact") ? Plot.Style.REFERENCE : Plot.Style.LINE;
          damping.add(
              name,
              style,
              millis,
              Grid.of(samples, i -> poles[i] == null ? Double.NaN : -poles[i].real() / rate));
          frequency.add(
              name,
              style,
              millis,
              Grid.of(
                  samples,
                  i ->
                      poles[i] == null
                          ? Double.NaN
                          : Math.abs(poles[i].imaginary()) / (2000 * Math.PI)));
        };
    BiFunction<double[], Integer, Complex> fastest =
        (state, i) ->
            Poles.at(subject.circuit(), state, stimulus.carrier(subject, i / rate)).get(0);
    drawPoles.accept(
        "exact",
        IntStream.range(0, samples)
            .mapToObj(i -> fastest.apply(exact.state(i), i))
            .toArray(Complex[]::new));

    Map<String, double[]> series = new LinkedHashMap<>();
    series.put("time", Grid.of(samples, i -> i / rate));
    series.put("exact", want);
    for (Method method :
        subject.methods(
            asked, Method.TRAPEZOID, Method.MIDPOINT, Method.BACKWARD_EULER, Method.ALPHA)) {
      Stepper stepper = subject.stepper(method, stimulus.volts());
      Complex[] poles = new Complex[samples];
      double[] got =
          stimulus.play(
              subject,
              stepper,
              samples,
              i ->
                  poles[i] =
                      Poles.heardAs(
                          Poles.mapped(
                              fastest.apply(Grid.of(subject.states(), stepper::state), i),
                              method,
                              stepper.alpha(),
                              rate),
                          rate));
      table.row(
          method.key(),
          Grid.tenths(ExactSolution.errorDecibels(got, want)),
          Grid.peak(got),
          Math.max(0, turns(got) - turns(want)),
          !Double.isNaN(got[samples - 1]));
      output.add(
          method.key(), samples < 100 ? Plot.Style.LINE_AND_DOTS : Plot.Style.LINE, millis, got);
      error.add(
          method.key(),
          Plot.Style.LINE,
          millis,
          Grid.of(
              samples,
              i ->
                  i == 0
                      ? Double.NaN
                      : Math.max(-160, Spectrum.decibels(Math.abs(got[i] - want[i])))));
      drawPoles.accept(method.key(), poles);
      series.put(method.key(), got);
    }
    report.data("series", series);
    return report;
  }

  private static long turns(double[] y) {
    return IntStream.range(2, y.length)
        .filter(i -> (y[i] - y[i - 1]) * (y[i - 1] - y[i - 2]) < -1e-14)
        .count();
  }
}
