package dev.halfstep.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A reference trace: a circuit's sources, its exact response and each method's response.
 *
 * @param file the CSV file
 * @param columns the values under each heading
 */
public record Trace(Path file, Map<String, double[]> columns) {
  private static final Set<String> NOT_METHODS = Set.of("time", "input", "carrier", "exact");

  /** Reads every trace. */
  public static List<Trace> all() throws IOException {
    List<Trace> traces = new ArrayList<>();
    try (Stream<Path> files = Files.list(Checkout.path("dsp-core/src/test/resources/reference"))) {
      for (Path file : files.filter(path -> path.toString().endsWith(".csv")).sorted().toList()) {
        traces.add(new Trace(file, parse(Files.readString(file))));
      }
    }
    return traces;
  }

  /** Splits plain CSV into columns. */
  public static Map<String, double[]> parse(String csv) {
    List<String[]> rows = csv.lines().map(line -> line.split(",", -1)).toList();
    Map<String, double[]> columns = new LinkedHashMap<>();
    for (String heading : rows.get(0)) {
      int index = columns.size();
      columns.put(
          heading,
          rows.stream().skip(1).mapToDouble(row -> Double.parseDouble(row[index])).toArray());
    }
    return columns;
  }

  /** Returns a column; zeros for a carrier that the circuit lacks. */
  public double[] column(String heading) {
    double[] values = columns.get(heading);
    return values != null ? values : new double[column("time").length];
  }

  /** Returns the methods that have a column. */
  public List<String> methods() {
    return columns.keySet().stream().filter(heading -> !NOT_METHODS.contains(heading)).toList();
  }

  /** Returns the circuit as {@code simulate} names it. */
  public String circuit() {
    return toString().replaceFirst("(clipper-single|clipper|ring|korg35).*", "$1");
  }

  /** Returns the sample rate in hertz. */
  public double rate() {
    return Double.parseDouble(toString().replaceFirst(".*-(\\d+)\\.csv", "$1"));
  }

  /** Returns the Korg35's cutoff in hertz. */
  public double cutoff() {
    return toString().contains("resonant") ? 1000 : 10_000;
  }

  /** Returns the Korg35's resonance. */
  public double resonance() {
    return toString().contains("resonant") ? 3 : 1.2;
  }

  @Override
  public String toString() {
    return String.valueOf(file.getFileName());
  }
}
