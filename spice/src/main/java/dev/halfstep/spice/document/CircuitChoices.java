package dev.halfstep.spice.document;

import dev.halfstep.spice.syntax.Numbers;
import dev.halfstep.support.Spelling;
import dev.halfstep.support.UserException;
import java.util.Collection;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What the user has decided about a circuit, so as not to change its file. It is kept after the
 * file's name, as in {@code fuzz.asc?input=V2&supply=VCC=12}.
 *
 * @param input a source, a jack or a net; or nothing
 * @param output a jack or a net; or nothing
 * @param supplies the volts on each of some nets, as the user wrote them; {@link #NONE} for no
 *     supply
 * @param parts the value or the type for each of some references and values
 */
public record CircuitChoices(
    String input,
    String output,
    SortedMap<String, String> supplies,
    SortedMap<String, String> parts) {
  /** Nothing decided. */
  public static final CircuitChoices OPEN =
      new CircuitChoices("", "", Collections.emptySortedMap(), Collections.emptySortedMap());

  /** The value that leaves a part or a supply out. */
  public static final String NONE = "none";

  private static final Pattern START = Pattern.compile("\\?(?=(?:input|output|supply|part)=)");

  /** Returns a file's name without the choices after it. */
  public static String fileOf(String reference) {
    return START.split(reference, 2)[0];
  }

  /** Returns those after a file's name. */
  public static CircuitChoices of(String reference) {
    String[] halves = START.split(reference, 2);
    CircuitChoices choices = OPEN;
    for (String each : halves.length < 2 ? new String[0] : halves[1].split("&", -1)) {
      choices = choices.with(each.replace("%26", "&").replace("%25", "%"));
    }
    return choices;
  }

  /** Returns them with one more, such as {@code output=N5} or {@code part=Q1=2N5088}. */
  public CircuitChoices with(String choice) {
    Matcher found =
        Pattern.compile("(input|output)=(.*)|(supply|part)=(.+)=([^=]+)").matcher(choice);
    if (!found.matches()) {
      throw new UserException(
          "%s is no choice; write input=NAME, output=NAME, supply=NET=VOLTS or part=REFERENCE=TYPE",
          Spelling.quote(choice));
    }
    return switch (choice.substring(0, choice.indexOf('='))) {
      case "input" -> new CircuitChoices(found.group(2), output, supplies, parts);
      case "output" -> new CircuitChoices(input, found.group(2), supplies, parts);
      case "supply" -> new CircuitChoices(input, output, plus(supplies, found), parts);
      default -> new CircuitChoices(input, output, supplies, plus(parts, found));
    };
  }

  private static SortedMap<String, String> plus(SortedMap<String, String> old, Matcher found) {
    SortedMap<String, String> all = new TreeMap<>(old);
    all.put(found.group(4).strip(), found.group(5).strip());
    return Collections.unmodifiableSortedMap(all);
  }

  /** Returns a file's name with them after it. */
  public String after(String file) {
    String all =
        Stream.of(
                Stream.of("input=" + input, "output=" + output).filter(each -> !each.endsWith("=")),
                supplies.entrySet().stream()
                    .map(each -> "supply=" + each.getKey() + "=" + each.getValue()),
                parts.entrySet().stream()
                    .map(each -> "part=" + each.getKey() + "=" + each.getValue()))
            .flatMap(each -> each)
            .map(each -> each.replace("%", "%25").replace("&", "%26"))
            .collect(Collectors.joining("&"));
    return all.isEmpty() ? file : file + "?" + all;
  }

  /** Returns what was chosen for a part, by the first of some names that has a choice. */
  public Optional<String> part(String... names) {
    return Stream.of(names)
        .flatMap(
            name -> parts.entrySet().stream().filter(each -> each.getKey().equalsIgnoreCase(name)))
        .map(Map.Entry::getValue)
        .findFirst();
  }

  /** Returns the volts that a supply's choice gives, such as 9 or 4,5 V, or else NaN. */
  public static double voltsOf(String choice) {
    return Numbers.parse(choice.replace(',', '.').replace(" ", ""));
  }

  /** Returns the choices of parts alone, without those for some names. */
  public CircuitChoices partsBut(Collection<String> names) {
    SortedMap<String, String> left = new TreeMap<>(parts);
    left.keySet().removeIf(key -> names.stream().anyMatch(key::equalsIgnoreCase));
    return new CircuitChoices("", "", OPEN.supplies, Collections.unmodifiableSortedMap(left));
  }
}
