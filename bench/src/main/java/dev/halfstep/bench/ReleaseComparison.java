package dev.halfstep.bench;

import dev.halfstep.analysis.ExactSolution;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Supplier;

/**
 * Times this version beside a release in one JVM. They take turns, so that both meet the same
 * machine, and each time is the least of its turns.
 */
public final class ReleaseComparison {
  private static final int TURNS = 30;
  private static final List<String> RIGS =
      List.of("British Crunch", "Modern Lead", "Full Board", "Hard Distortion");
  private static final List<String> AMPLIFIERS =
      List.of(
          "Clean Preamp",
          "Crunch Preamp",
          "Lead Preamp",
          "Power Amp",
          "Small Amp",
          "cases/preamp.cir",
          "amplifiers/lead.cir",
          "amplifiers/power.cir",
          "amplifiers/push-pull.cir",
          "amplifiers/chains.cir");

  private final Class<?> release;

  private ReleaseComparison(Class<?> release) {
    this.release = release;
  }

  /** Takes {@code rigs} or {@code amplifiers}, and the folder of the release's jars. */
  public static void main(String[] arguments) throws IOException, ReflectiveOperationException {
    List<URL> jars =
        new ArrayList<>(
            List.of(Performances.class.getProtectionDomain().getCodeSource().getLocation()));
    try (DirectoryStream<Path> folder = Files.newDirectoryStream(Path.of(arguments[1]))) {
      for (Path jar : folder) {
        jars.add(jar.toUri().toURL());
      }
    }
    try (URLClassLoader loader =
        new URLClassLoader(jars.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
      ReleaseComparison comparison =
          new ReleaseComparison(loader.loadClass(Performances.class.getName()));
      if (arguments[0].equals("rigs")) {
        comparison.rigs();
      } else {
        comparison.amplifiers();
      }
    }
  }

  private Supplier<?> released(String kind, String what, String how, double[] input)
      throws ReflectiveOperationException {
    return (Supplier<?>)
        release
            .getMethod(kind, String.class, String.class, double[].class)
            .invoke(null, what, how, input);
  }

  private void rigs() throws IOException, ReflectiveOperationException {
    double[] guitar = NetlistBenchmark.samples("halfstep.played");
    System.out.println(
        "CPU percent (ratio)  release, 4x           4x  4x, antialias  2x, antialias      at rest");
    for (String name : RIGS) {
      double[] nanos =
          time(
              List.of(
                  released("preset", name, "oversampling=4", guitar),
                  Performances.preset(name, "oversampling=4", guitar),
                  Performances.preset(name, "oversampling=4 antialias=on", guitar),
                  Performances.preset(name, "oversampling=2 antialias=on", guitar),
                  Performances.preset(name, "oversampling=4", new double[guitar.length])));
      System.out.printf(Locale.ROOT, "%-18s", name);
      for (double each : nanos) {
        System.out.printf(
            Locale.ROOT, " %6.2f (%.2f)", each / guitar.length * 48_000 / 1e7, each / nanos[0]);
      }
      System.out.println();
    }
  }

  private void amplifiers() throws IOException, ReflectiveOperationException {
    double[] guitar = Arrays.copyOf(NetlistBenchmark.guitar(), NetlistBenchmark.SAMPLES / 4);
    System.out.println("ns a step                 release    now  times as fast  difference, dB");
    for (String name : AMPLIFIERS) {
      String text = NetlistBenchmark.text(name);
      Supplier<?> old = released("netlist", text, "TRAPEZOID", guitar);
      Supplier<double[]> now = Performances.netlist(text, "TRAPEZOID", guitar);
      double[] nanos = time(List.of(old, now));
      System.out.printf(
          Locale.ROOT,
          "%-25s %7.0f %6.0f %14.2f %15.0f%n",
          name,
          nanos[0] / guitar.length,
          nanos[1] / guitar.length,
          nanos[0] / nanos[1],
          ExactSolution.errorDecibels(now.get(), (double[]) old.get()));
    }
  }

  private static double[] time(List<Supplier<?>> performances) {
    double[] least = new double[performances.size()];
    Arrays.fill(least, Double.POSITIVE_INFINITY);
    for (int turn = 0; turn < TURNS; turn++) {
      for (int i = 0; i < least.length; i++) {
        long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        Objects.requireNonNull(performances.get(i).get());
        least[i] =
            Math.min(
                least[i],
                (double) (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start));
      }
    }
    return least;
  }
}
