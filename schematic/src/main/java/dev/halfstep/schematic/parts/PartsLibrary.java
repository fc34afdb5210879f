package dev.halfstep.schematic.parts;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.halfstep.schematic.drawing.PartKind;
import dev.halfstep.spice.syntax.Numbers;
import dev.halfstep.support.Spelling;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds a part by its type number, however that is written. */
public final class PartsLibrary {
  private static final String RESOURCE = "parts.txt";

  /** All but the zeners, which are made for any voltage. */
  public static final List<LibraryPart> ALL = read();

  private static final Map<String, LibraryPart> BY_NAME = new HashMap<>();

  static {
    ALL.forEach(part -> part.names().forEach(name -> BY_NAME.putIfAbsent(key(name), part)));
  }

  /** Makers put their own letters ahead of a number, and PSpice its part's. */
  private static final Pattern MAKER =
      Pattern.compile(
          "(?:[DQJMX](?=[12][NS])|MMBT|MMBF|PN|JRC|NJM|RC|UA|MC|KA|HEF|CD|LM|NE|SA|NH|L(?=7))");

  private static final Pattern DIGITAL =
      Pattern.compile(
          "(?:SN|MC)?74[A-Z]*\\d{2,4}.*|(?:CD|HEF|MC1)?4[05]\\d{2,3}[A-Z]*|PT239\\d.*|(?:SPN1001|FV1|ATMEGA|ATTINY|PIC\\d|STM32|ESP32|RP20|RASPBERRY|ARDUINO|TEENSY|DAISY|PCM\\d|WM8|CS42|AK45|BTDR).*");
  private static final Pattern BUCKET_BRIGADE =
      Pattern.compile("(?:MN|V|BL)3[0-3]\\d\\d.*|SAD\\d{3,4}.*|R510\\d.*|TDA1022.*");

  private PartsLibrary() {}

  private static List<LibraryPart> read() {
    try (InputStream in =
        Objects.requireNonNull(PartsLibrary.class.getResourceAsStream(RESOURCE))) {
      return new String(in.readAllBytes(), UTF_8)
          .lines()
          .filter(line -> line.contains("|") && !line.startsWith("#"))
          .map(PartsLibrary::part)
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static LibraryPart part(String line) {
    String[] fields = line.split(" *\\| *", -1);
    Map<String, Double> figures = new LinkedHashMap<>();
    for (String figure : fields[2].split(" ", -1)) {
      figures.put(
          figure.substring(0, figure.indexOf('=')),
          Numbers.parse(figure.substring(figure.indexOf('=') + 1)));
    }
    return new LibraryPart(
        List.of(fields[1].split(" ")),
        fields[0],
        Collections.unmodifiableMap(figures),
        fields.length > 3 ? fields[3] : "its data sheet's typical figures");
  }

  private static String key(String name) {
    return name.substring(0, Math.min(60, name.length()))
        .toUpperCase(Locale.ROOT)
        .replaceAll("[^A-Z0-9]+", "_");
  }

  /**
   * Returns the part with a type number, which may have a maker's prefix, and a suffix for its
   * grade or package.
   */
  public static Optional<LibraryPart> find(String type) {
    String key = key(type.strip());
    Matcher maker = MAKER.matcher(key);
    return withSuffix(key)
        .or(() -> Zeners.find(type))
        .or(() -> maker.lookingAt() ? withSuffix(key.substring(maker.end())) : Optional.empty());
  }

  /** A suffix does not begin with a digit, which would make it another number. */
  private static Optional<LibraryPart> withSuffix(String key) {
    for (int end = key.length(); end > 0; end--) {
      boolean whole =
          end == key.length()
              || key.charAt(end) == '_'
              || (end > 2
                  && Character.isLetter(key.charAt(end))
                  && key.substring(0, end).matches(".*\\d.*"));
      LibraryPart part = whole ? BY_NAME.get(key.substring(0, end)) : null;
      if (part != null) {
        return Optional.of(part);
      }
    }
    return Optional.empty();
  }

  /** Returns why a chip can never play, if it is digital or a bucket brigade. */
  public static Optional<String> refusal(String type) {
    String key = key(type.strip());
    String what =
        BUCKET_BRIGADE.matcher(key).matches()
            ? "a bucket-brigade delay or its clock"
            : DIGITAL.matcher(key.replace("_", "")).matches() ? "a digital chip" : "";
    return what.isEmpty() || find(type).isPresent()
        ? Optional.empty()
        : Optional.of(
            Spelling.quote(type) + " is " + what + ", and Halfstep plays only analog parts");
  }

  /** Returns the name that is most like one, among the parts of some kinds. */
  public static String nearest(String type, Predicate<PartKind> kinds) {
    List<LibraryPart> parts = ALL.stream().filter(part -> kinds.test(part.kind())).toList();
    return Spelling.nearest(
        type,
        (parts.isEmpty() ? ALL : parts)
            .stream()
                .flatMap(part -> part.names().stream())
                .filter(name -> !name.matches("\\d+"))
                .toList());
  }
}
