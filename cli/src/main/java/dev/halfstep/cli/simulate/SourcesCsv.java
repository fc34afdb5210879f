package dev.halfstep.cli.simulate;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import dev.halfstep.numeric.Require;
import dev.halfstep.support.PlainText;
import dev.halfstep.support.Spelling;
import dev.halfstep.support.UserException;
import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads the columns time, input and carrier from CSV as spreadsheets and oscilloscopes save it. */
public final class SourcesCsv {
  private static final int MOST_ROWS = 2_000_000;
  private static final int MOST_TITLE_ROWS = 200;
  private static final int LONGEST_ROW = 100_000;

  /** The header and the charset are looked for in so many characters. */
  private static final int HEAD = 1 << 20;

  private static final List<String> NAMES = List.of("time", "input", "carrier");
  private static final Pattern HEADING =
      Pattern.compile("#? *(time|input|carrier)(?:[ _/]*[(\\[](.{0,12})[)\\]]|[ _/]+(.?[sv]))?");

  /**
   * Any kind of space, stray quotes, a byte-order mark, and the Ctrl-Z with which DOS ends a file.
   */
  private static final Pattern PADDING = Pattern.compile("[\\h\"\\ufeff\\x1a]");

  private static final Pattern UNIT =
      Pattern.compile("[(\\[]?([mnuµμ]?)(?:s|sec|seconds?|v|volts?)[)\\]]?");

  /** Such as #DIV/0!, #N/A, #NAME? and #WERT! in any language, or ### for too narrow a column. */
  private static final Pattern ERROR_CELL =
      Pattern.compile("#{3,}|#[^\\s\\d.,+\\-#\\p{Ll}][^\\p{Ll}]*");

  private final String name;
  private final int[] columns;
  private final int[] powersOfTen;
  private char separator;
  private int width;
  private int row;

  /** The finest decimal place, and the most digits, that any time is written with. */
  private int timeScale = Integer.MIN_VALUE;

  private int timeDigits;

  private SourcesCsv(String name, int wanted) {
    this.name = name;
    columns = new int[wanted];
    powersOfTen = new int[wanted];
  }

  /** Reads a whole file, whose name is for messages. The time steps must be even. */
  public static SourceSignals read(InputStream in, String name, boolean withCarrier)
      throws IOException {
    SourcesCsv csv = new SourcesCsv(name, withCarrier ? 3 : 2);
    InputStream bytes = new BufferedInputStream(in);
    bytes.mark(HEAD);
    Charset charset = PlainText.charsetOf(bytes.readNBytes(HEAD));
    bytes.reset();
    Reader text = new BufferedReader(new InputStreamReader(bytes, charset));
    try {
      csv.findHeader(headOf(text));
      SourceSignals sources = csv.readRows(text);
      csv.checkSteps(sources);
      return sources;
    } catch (CsvParseException e) {
      throw new UserException(
          "%s is not CSV text, or row %d is longer than %d characters",
          name, csv.row + 1, LONGEST_ROW);
    } catch (UncheckedIOException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  /** Returns the start of a text, which can then still be read whole. */
  private static String headOf(Reader text) throws IOException {
    CharBuffer head = CharBuffer.allocate(HEAD);
    text.mark(HEAD);
    for (int got = 0; got >= 0 && head.hasRemaining(); ) {
      got = text.read(head);
    }
    text.reset();
    return head.flip().toString();
  }

  /** Returns the rows, without the spaces round their cells. Runs of spaces count as one. */
  private Iterator<List<String>> rows(Reader text) {
    return CsvReader.builder()
        .fieldSeparator(separator)
        .skipEmptyLines(false)
        .allowExtraFields(true)
        .allowMissingFields(true)
        .allowExtraCharsAfterClosingQuote(true)
        .maxBufferSize(LONGEST_ROW)
        .ofCsvRecord(text)
        .stream()
        .map(
            line ->
                line.getFields().stream()
                    .map(cell -> PADDING.matcher(cell).replaceAll(" ").strip())
                    .filter(cell -> separator != ' ' || !cell.isEmpty())
                    .toList())
        .iterator();
  }

  private void findHeader(String head) {
    String missing = "time";
    String text = head.toLowerCase(Locale.ROOT).replace("\ufeff", "").replaceAll("(?m)^# +", "");
    for (char candidate : new char[] {',', ';', '\t', '|', ' '}) {
      separator = candidate;
      row = 0;
      for (Iterator<List<String>> rows = rows(new StringReader(text));
          row < MOST_TITLE_ROWS && rows.hasNext(); ) {
        List<String> cells = rows.next();
        row++;
        int found = takeHeadings(cells);
        // Between spaces, a title could pass for a header, unless it starts as one.
        if (found == columns.length && (candidate != ' ' || columns[0] == 0)) {
          width = cells.size();
          return;
        }
        missing = NAMES.get(Math.max(NAMES.indexOf(missing), Math.min(found, columns.length - 1)));
      }
    }
    throw new UserException(
        "%s has no column '%s'; it needs a header row with %s",
        name, missing, String.join(", ", NAMES.subList(0, columns.length)));
  }

  /** Returns how many of the wanted columns, in their order, the cells name. */
  private int takeHeadings(List<String> cells) {
    Arrays.fill(columns, -1);
    for (int i = 0; i < cells.size(); i++) {
      Matcher heading = HEADING.matcher(cells.get(i));
      int column = heading.matches() ? NAMES.indexOf(heading.group(1)) : columns.length;
      if (column < columns.length) {
        if (columns[column] >= 0) {
          throw error("there are two columns named '" + heading.group(1) + "'; rename one");
        }
        columns[column] = i;
        powersOfTen[column] = 0;
        String unit = heading.group(2) != null ? heading.group(2) : heading.group(3);
        if (unit != null && !takeUnit(column, unit)) {
          throw error(Spelling.quote(unit) + " is not a known unit; use seconds and volts");
        }
      }
    }
    return (int) Arrays.stream(columns).takeWhile(column -> column >= 0).count();
  }

  private boolean takeUnit(int column, String text) {
    Matcher unit = UNIT.matcher(text.toLowerCase(Locale.ROOT));
    if (unit.matches()) {
      powersOfTen[column] =
          unit.group(1).isEmpty()
              ? 0
              : unit.group(1).equals("m") ? -3 : unit.group(1).equals("n") ? -9 : -6;
    }
    return unit.matches();
  }

  private SourceSignals readRows(Reader text) {
    SourceSignals sources = new SourceSignals();
    int header = row;
    row = 0;
    for (Iterator<List<String>> rows = rows(text); rows.hasNext(); ) {
      List<String> cells = rows.next();
      if (++row <= header || cells.stream().allMatch(String::isEmpty) || isComment(cells)) {
        continue;
      }
      if (cells.stream().skip(width).anyMatch(cell -> !cell.isEmpty())) {
        throw error(
            "there are more cells than headings; with decimal commas, separate cells by"
                + " semicolons");
      }
      // Oscilloscopes put the units in a row of their own.
      if (sources.size() == 0
          && IntStream.range(0, columns.length)
              .allMatch(
                  column ->
                      cell(cells, column).matches("-?") || takeUnit(column, cell(cells, column)))) {
        continue;
      }
      if (sources.size() == MOST_ROWS) {
        throw error("the limit is " + MOST_ROWS + " rows; split the file");
      }
      sources.add(
          row, number(cells, 0), number(cells, 1), columns.length > 2 ? number(cells, 2) : 0);
    }
    if (sources.size() == 0) {
      throw new UserException("%s has no rows below its header; add some", name);
    }
    return sources;
  }

  /** A spreadsheet's error in the first column begins as a comment does, but has a row after it. */
  private boolean isComment(List<String> cells) {
    return cells.get(0).startsWith("#")
        && !(ERROR_CELL.matcher(cells.get(0)).matches()
            && cells.size() >= columns.length
            && cells.stream().skip(1).anyMatch(cell -> cell.matches("[-+−]?[.,]?\\d.*|#.*|")));
  }

  private String cell(List<String> cells, int column) {
    return columns[column] < cells.size() ? cells.get(columns[column]) : "";
  }

  private double number(List<String> cells, int column) {
    String text = cell(cells, column);
    try {
      BigDecimal value =
          new BigDecimal(text.length() > 100 ? "" : text.replace(',', '.').replace('−', '-'))
              .scaleByPowerOfTen(powersOfTen[column]);
      if (column == 0 && value.signum() != 0) {
        timeScale = Math.max(timeScale, value.scale());
        timeDigits = Math.max(timeDigits, value.precision());
      }
      return Require.finite("it", value.doubleValue());
    } catch (IllegalArgumentException | ArithmeticException e) {
      throw error(NAMES.get(column) + " is " + Spelling.quote(text) + "; write a number there");
    }
  }

  /** Steps may differ by what rounding to the file's digits explains. */
  private void checkSteps(SourceSignals sources) {
    double[] first =
        IntStream.range(1, Math.min(sources.size(), 1002))
            .mapToDouble(i -> sources.time(i) - sources.time(i - 1))
            .sorted()
            .toArray();
    for (int i = 1; i < sources.size(); i++) {
      double usual = first[(first.length - 1) / 2];
      double step = sources.time(i) - sources.time(i - 1);
      double size = Math.max(Math.abs(sources.time(i)), Math.abs(sources.time(0)));
      double rounding =
          Math.max(
              Math.pow(10, -timeScale),
              Math.pow(10, Math.floor(Math.log10(size)) + 1 - timeDigits));
      if (!(step > 0)
          || (usual > 0
              && Math.abs(step - usual)
                  > 1e-3 * usual + (rounding < usual / 4 ? 1.1 * rounding : 0))) {
        throw new UserException(
            "%s, row %d: uneven time step of %.6g s where the others are %.6g s; resample to even,"
                + " rising times",
            name, sources.row(i), step, usual);
      }
    }
  }

  private UserException error(String problem) {
    return new UserException("%s, row %d: %s", name, row, problem);
  }
}
