package dev.halfstep.measure.report;

import dev.halfstep.support.Spelling;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What an analysis found: named values, tables and plots. A number that is not finite is "none".
 */
public final class Report {
  private final String title;
  private final Map<String, @Nullable Object> json = new LinkedHashMap<>();
  private final List<List<String>> values = new ArrayList<>();
  private final List<Table> tables = new ArrayList<>();
  private final List<Plot> plots = new ArrayList<>();

  public Report(String title) {
    this.title = title;
  }

  /** Adds a value, with a key for JSON and a note for people. */
  public Report value(String key, @Nullable Object value, String note) {
    json.put(key, plain(value));
    values.add(List.of(key, text(value), note));
    return this;
  }

  /** Adds data that is too long to print. */
  public void data(String key, Object data) {
    json.put(key, plain(data));
  }

  /** Adds a table, whose columns are also the keys of its rows in JSON. */
  public Table table(String key, String caption, String... columns) {
    Table table = new Table(caption, List.of(columns));
    tables.add(table);
    json.put(key, table.objects);
    return table;
  }

  public Plot plot(String heading, String xLabel, String yLabel) {
    Plot plot = new Plot(heading, xLabel, yLabel);
    plots.add(plot);
    return plot;
  }

  public String title() {
    return title;
  }

  public List<Plot> plots() {
    return List.copyOf(plots);
  }

  /** Returns the report for people. */
  public String asText() {
    StringBuilder text = new StringBuilder(title).append('\n');
    for (Table table : tables) {
      text.append('\n').append(table.caption).append('\n').append(aligned(table.lines));
    }
    return Spelling.printableLines(
        text.append(values.isEmpty() ? "" : "\n" + aligned(values)).toString());
  }

  /** Returns the report for programs: maps, lists, text, numbers and nulls. */
  public Map<String, @Nullable Object> asData() {
    return Collections.unmodifiableMap(json);
  }

  private static String aligned(List<List<String>> lines) {
    StringBuilder text = new StringBuilder();
    int[] widths =
        IntStream.range(0, lines.get(0).size())
            .map(
                column ->
                    lines.stream().mapToInt(line -> line.get(column).length()).max().orElse(0))
            .toArray();
    for (List<String> line : lines) {
      text.append(
              IntStream.range(0, widths.length)
                  .mapToObj(i -> line.get(i) + " ".repeat(widths[i] + 2 - line.get(i).length()))
                  .collect(Collectors.joining("", "  ", ""))
                  .stripTrailing())
          .append('\n');
    }
    return text.toString();
  }

  private static @Nullable Object plain(@Nullable Object value) {
    if (value instanceof double[] numbers) {
      return Arrays.stream(numbers).mapToObj(Report::plain).toList();
    }
    if (value instanceof Map<?, ?> map) {
      Map<Object, @Nullable Object> copy = new LinkedHashMap<>();
      map.forEach((key, entry) -> copy.put(key, plain(entry)));
      return copy;
    }
    return value instanceof Double number && !Double.isFinite(number) ? null : value;
  }

  /** Returns a value as tables show it, a number to four digits. */
  public static String text(@Nullable Object value) {
    if (value instanceof Double number && Double.isFinite(number)) {
      boolean extreme = number != 0 && (Math.abs(number) >= 1e6 || Math.abs(number) < 1e-3);
      return extreme
          ? String.format(Locale.ROOT, "%.3e", number)
          : BigDecimal.valueOf(number)
              .round(new MathContext(4))
              .stripTrailingZeros()
              .toPlainString();
    }
    return plain(value) == null
        ? "none"
        : value instanceof Boolean yes ? (yes ? "yes" : "no") : String.valueOf(value);
  }

  /** Rows under headings. */
  public static final class Table {
    private final String caption;
    private final List<List<String>> lines = new ArrayList<>();
    private final List<Map<String, @Nullable Object>> objects = new ArrayList<>();

    private Table(String caption, List<String> columns) {
      this.caption = caption;
      lines.add(columns);
    }

    /** Adds a row, a cell for each column. */
    public void row(Object... cells) {
      Map<String, @Nullable Object> object = new LinkedHashMap<>();
      for (int i = 0; i < cells.length; i++) {
        object.put(lines.get(0).get(i), plain(cells[i]));
      }
      objects.add(object);
      lines.add(Arrays.stream(cells).map(Report::text).toList());
    }
  }
}
