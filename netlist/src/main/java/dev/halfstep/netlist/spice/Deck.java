package dev.halfstep.netlist.spice;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.halfstep.netlist.network.CircuitControl;
import dev.halfstep.schematic.Schematic;
import dev.halfstep.schematic.drawing.Choices;
import dev.halfstep.support.Decoding;
import dev.halfstep.support.NearbyFiles;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A netlist's statements, with its includes expanded and its control blocks left out. */
public final class Deck {
  /** The most that is read, includes and all, and the most that is left of it. */
  private static final int MOST_BYTES_READ = 4_000_000;

  private static final int MOST_BYTES_KEPT = 1_000_000;
  private static final int MOST_NESTING = 16;
  private static final int MOST_FILES = 200;
  private static final int LONGEST_TITLE = 200;

  /** A stored netlist has no more unless it says so, since older projects keep the rest fixed. */
  static final int STORED_CONTROLS = 8;

  private static final Pattern HINT = Pattern.compile("(?i)\\* *+halfstep *+:(.*)");

  final List<Statement> statements = new ArrayList<>();

  /** What follows {@code * halfstep:} in comments. */
  final List<Statement> hints = new ArrayList<>();

  final Diagnostics diagnostics = new Diagnostics();

  /** The errors of includes whose files are not there, and of files of models that are skipped. */
  final List<NetlistException> missing = new ArrayList<>();

  /** The controls that it may have, unless a hint says otherwise. */
  int mostControls = CircuitControl.MOST;

  /** The first line. */
  Statement heading;

  /** What it was made from, if that is a drawing. */
  private Schematic.@Nullable Translation drawing;

  private final Consumer<Path> onFile;
  private final Deque<String> open = new ArrayDeque<>();
  private final Map<String, Statement> factoryIncludes = new LinkedHashMap<>();
  private int bytesLeft = MOST_BYTES_READ;
  private int charactersKept;
  private int files;

  private Deck(String name, Consumer<Path> onFile) {
    this.onFile = onFile;
    heading = new Statement(name, 1, "*");
  }

  /** Reads a netlist or a drawing, with the files that it includes. */
  public static Deck read(Path file) {
    return read(file, Choices.OPEN, null, each -> {});
  }

  /**
   * The same with what the user has decided.
   *
   * @param models the user's folder of them
   * @param onFile told of each file before it is read
   */
  public static Deck read(
      Path file, Choices choices, @Nullable Path models, Consumer<Path> onFile) {
    Deck deck = new Deck(file.toString(), onFile);
    ModelSupply supply =
        new ModelSupply(
            deck,
            models == null ? null : new ModelFolder(models, onFile, deck.missing::add),
            choices);
    try {
      if (DrawingImport.isDrawing(file)) {
        deck.drawing = DrawingImport.read(file, choices, deck, supply, onFile);
      } else {
        deck.include(file, "");
        deck.choose(choices);
      }
    } catch (IOException e) {
      throw new NetlistException("cannot read the circuit " + file + ": " + reason(e));
    }
    supply.complete();
    deck.warnOfUnusedCircuits();
    if (deck.text(deck.statements, List.of()).getBytes(UTF_8).length > MOST_BYTES_KEPT) {
      throw tooLarge(deck.heading);
    }
    return deck;
  }

  /** Reads a file of models, which has no title. */
  static Deck readLibrary(Path file, Consumer<Path> onFile) {
    Deck deck = new Deck(file.toString(), onFile);
    deck.open.push("");
    try {
      deck.include(file, "");
    } catch (IOException e) {
      throw new NetlistException("cannot read the models in " + file + ": " + reason(e));
    }
    return deck;
  }

  private void choose(Choices choices) {
    Map.of("input", choices.input(), "output", choices.output()).entrySet().stream()
        .sorted(Map.Entry.comparingByKey())
        .filter(port -> !port.getValue().isEmpty())
        .forEach(
            port -> hints.add(heading.withText(port.getKey() + "=\"" + port.getValue() + '"')));
    if (!choices.supplies().isEmpty()) {
      diagnostics.add(
          heading.fault("only a drawing's supplies can be chosen; change the netlist's source"));
    }
  }

  /** Returns what it was made from, if that is a drawing. */
  public Optional<Schematic.Translation> drawing() {
    return Optional.ofNullable(drawing);
  }

  /** Adds lines that are in no netlist of their own. What they include is found from a file. */
  void addLines(List<Statement> lines, @Nullable Path file) {
    List<Statement> found = new ArrayList<>();
    lines.forEach(line -> takeLine(line, found));
    take(found, file, "");
  }

  /** Reads text, under a name for messages. It can include only factory circuits. */
  public static Deck parse(String text, String name) {
    Deck deck = new Deck(name, file -> {});
    deck.take(deck.split(text, name, true), null, "");
    new ModelSupply(deck, null, Choices.OPEN).complete();
    deck.warnOfUnusedCircuits();
    return deck;
  }

  /** Reads what {@link ParsedNetlist#text} gave, in this release or an earlier one. */
  public static Deck parseStored(String text, String name) {
    Deck deck = parse(text, name);
    deck.mostControls = STORED_CONTROLS;
    return deck;
  }

  /** Returns some of its statements as one text that includes nothing, with further hints. */
  String text(List<Statement> kept, List<String> moreHints) {
    return Stream.of(
            Stream.of(heading.text()),
            Stream.concat(moreHints.stream(), hints.stream().map(Statement::text))
                .map(hint -> "* halfstep: " + hint),
            kept.stream().map(Statement::text))
        .flatMap(lines -> lines)
        .collect(Collectors.joining("\n", "", "\n"));
  }

  /** Returns the title. LTspice has the schematic's path there, of which this is the name. */
  String title() {
    String title = heading.text().replaceFirst("(?i)^(\\.title\\b|\\*+)", "").strip();
    if (title.chars().noneMatch(Character::isLetterOrDigit)) {
      return "";
    }
    return title.matches("(?i).*\\.asc\"?")
        ? title.replaceAll("(?i)^.*[/\\\\]|\\.asc\"?$", "")
        : title;
  }

  private static String reason(IOException e) {
    return e instanceof NoSuchFileException
        ? "there is no such file"
        : String.valueOf(e.getMessage());
  }

  private static NetlistException tooLarge(Statement at) {
    return at.overLimit(
        "the netlist is over the limit of 1 MB, or 4 MB with comments; include less");
  }

  private void include(Path file, String section) throws IOException {
    onFile.accept(file);
    String identity = file.toRealPath() + " " + section;
    if (!Files.isRegularFile(file)) {
      throw new IOException("it is a folder or a device");
    }
    if (open.contains(identity)) {
      throw new IOException("it includes itself");
    }
    byte[] bytes;
    try (InputStream in = Files.newInputStream(file)) {
      bytes = in.readNBytes(bytesLeft + 1);
    }
    bytesLeft -= bytes.length;
    if (bytesLeft < 0) {
      throw tooLarge(new Statement(file.toString(), 1, "*"));
    }
    List<Statement> found = split(Decoding.decode(bytes), file.toString(), open.isEmpty());
    open.push(identity);
    try {
      take(found, file, section);
    } finally {
      open.pop();
    }
  }

  /** Makes statements of lines. */
  private List<Statement> split(String text, String file, boolean titled) {
    if (text.indexOf(0) >= 0) {
      throw new NetlistException(file + " is not a text file; check that it is the netlist");
    }
    if (text.matches("(?s)(Version 4|\\(kicad_sch|\\(export|<\\?xml|EESchema).*")) {
      throw new NetlistException(
          file
              + " is no SPICE netlist, nor a drawing that can be read here; export SPICE from its"
              + " program");
    }
    List<Statement> found = new ArrayList<>();
    int number = 0;
    for (String raw : (Iterable<String>) text.lines()::iterator) {
      Statement line = new Statement(file, ++number, raw);
      if (titled && number == 1 && !HINT.matcher(Lines.plain(raw)).matches()) {
        heading =
            line.withText(
                Lines.plain(raw).substring(0, Math.min(Lines.plain(raw).length(), LONGEST_TITLE)));
      } else {
        takeLine(line, found);
      }
    }
    return found;
  }

  private void takeLine(Statement line, List<Statement> found) {
    String text = Lines.plain(line.text());
    Matcher hint = HINT.matcher(text);
    if (hint.matches()) {
      hints.add(counted(line.withText(hint.group(1).strip())));
    } else if (!text.startsWith("*")) {
      Lines.join(found, counted(line.withText(Lines.withoutComment(text))));
    }
  }

  private Statement counted(Statement line) {
    charactersKept += line.text().isEmpty() ? 0 : line.text().length() + 1;
    if (charactersKept > MOST_BYTES_KEPT) {
      throw tooLarge(line);
    }
    return line;
  }

  /** Keeps the statements of one section of a library, or with no name those outside any. */
  private void take(List<Statement> found, @Nullable Path file, String section) {
    boolean sectioned = found.stream().anyMatch(each -> each.keyword().equals(".endl"));
    boolean met = section.isEmpty();
    String within = "";
    Statement control = null;
    int depth = 0;
    for (Statement statement : found) {
      String keyword = statement.keyword();
      depth += keyword.equals(".subckt") ? 1 : keyword.equals(".ends") ? -1 : 0;
      if (control != null || keyword.equals(".control")) {
        control = keyword.equals(".endc") ? null : control == null ? statement : control;
      } else if (keyword.equals(".end") && open.size() <= 1) {
        break;
      } else if (keyword.equals(".endl")) {
        within = "";
      } else if (sectioned && keyword.equals(".lib") && statement.text().matches("\\S+ +[\\w-]+")) {
        within = statement.rest().word();
        met |= within.equalsIgnoreCase(section);
      } else if (open.size() > 1 && depth <= 0 && Lines.isProse(statement)) {
        diagnostics.warn(statement, "this is no part, and is skipped as a comment");
      } else if (within.equalsIgnoreCase(section) && !keyword.equals(".end")) {
        diagnostics.attempt(statement, () -> keep(statement, keyword, file));
      }
    }
    if (control != null) {
      diagnostics.add(control.fault(".control has no .endc"));
      diagnostics.throwErrors();
    }
    if (!met) {
      throw new NetlistException(file + " has no section " + NetlistException.quote(section));
    }
  }

  private void keep(Statement statement, String keyword, @Nullable Path file) {
    if (!List.of(".include", ".inc", ".lib").contains(keyword)) {
      statements.add(statement);
      return;
    }
    String named = statement.rest().remainder();
    String bare = named.replaceFirst("^([\"'])(.*)\\1$", "$2");
    Optional<FactoryCircuits.Entry> circuit = FactoryCircuits.named(bare);
    if (circuit.isPresent() && (file == null || !Files.isRegularFile(file.resolveSibling(bare)))) {
      includeCircuit(circuit.get(), bare, statement);
      return;
    }
    if (file == null) {
      throw statement.fault("a stored circuit cannot include " + NetlistException.quote(named));
    }
    // One that is missing counts too, since it is searched for.
    if (open.size() == MOST_NESTING || ++files >= MOST_FILES) {
      throw statement.overLimit(
          "includes are limited to " + MOST_FILES + " files, nested " + MOST_NESTING + " deep");
    }
    Matcher parts = Pattern.compile("([\"'])(.*)\\1 *(\\S*)").matcher(named);
    try {
      if (parts.matches()) {
        include(locate(file, parts.group(2), statement), parts.group(3));
      } else if (keyword.equals(".lib") && named.contains(" ") && named.matches(".* [\\w-]+")) {
        int space = named.lastIndexOf(' ');
        include(
            locate(file, named.substring(0, space).strip(), statement), named.substring(space + 1));
      } else {
        include(locate(file, named, statement), "");
      }
    } catch (IOException e) {
      NetlistException fault =
          statement.fault(
              "cannot include " + NetlistException.quote(tail(named)) + ": " + reason(e));
      boolean absent = e instanceof NoSuchFileException;
      if (absent) {
        missing.add(fault);
      }
      // LTspice names its own libraries whether or not they are needed.
      if (!absent || !keyword.equals(".lib")) {
        throw fault;
      }
    } catch (InvalidPathException e) {
      throw statement.fault(
          "cannot include " + NetlistException.quote(tail(named)) + ": " + e.getReason());
    }
  }

  /**
   * A factory circuit becomes a subcircuit with two pins, under the name that it is included by.
   */
  private void includeCircuit(FactoryCircuits.Entry circuit, String name, Statement where) {
    if (factoryIncludes.putIfAbsent(Statement.fold(name), where) != null) {
      return;
    }
    String word = name.contains(" ") ? '"' + name + '"' : name;
    Deck own = parse(circuit.text(), circuit.name());
    own.hints.forEach(
        hint ->
            hints.add(
                counted(
                    new Statement(
                        hint.file(), hint.line(), "subckt=" + word + " " + hint.text()))));
    statements.add(new Statement(where.file(), where.line(), ".subckt " + word + " in out"));
    own.statements.stream()
        .filter(line -> !line.keyword().equals("vin"))
        .map(this::counted)
        .forEach(statements::add);
    statements.add(new Statement(where.file(), where.line(), ".ends"));
  }

  private void warnOfUnusedCircuits() {
    factoryIncludes.forEach(
        (name, where) -> {
          if (statements.stream()
              .noneMatch(
                  line ->
                      line.keyword().startsWith("x")
                          && Statement.fold(line.text()).contains(name))) {
            diagnostics.warn(
                where,
                "no part uses this circuit; add a line such as: X1 in out "
                    + where.rest().remainder());
          }
        });
  }

  private static String tail(String written) {
    String path = written.replace("\"", "");
    return path.length() <= 60 ? path : "..." + path.substring(path.length() - 55);
  }

  /** A path from another machine is met by a file of its name near the netlist. */
  private Path locate(Path file, String named, Statement where) {
    String slashed = named.replace('\\', '/');
    Path path = file.resolveSibling(slashed);
    Path found = Files.exists(path) ? path : NearbyFiles.find(file, slashed).orElse(path);
    if (!found.equals(path)
        && !Objects.equals(found.getParent(), file.toAbsolutePath().normalize().getParent())) {
      diagnostics.warn(
          where,
          NetlistException.quote(tail(named)) + " is not there, so " + found + " is included");
    }
    return found;
  }
}
