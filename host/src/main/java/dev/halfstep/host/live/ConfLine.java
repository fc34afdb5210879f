package dev.halfstep.host.live;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A line of {@code live.conf}, cut where its comment begins.
 *
 * @param setting without the spaces around it; empty if there is none
 * @param comment with the spaces before it; empty if there is none
 */
record ConfLine(String setting, String comment) {
  /**
   * A device may be called "USB #2", so there a comment takes a space after its sign, or quotes.
   */
  private static final Pattern DEVICE =
      Pattern.compile(
          "(?is)(\\h*device\\h*=\\h*\".*?\")(\\h*#.*|\\h*)|(\\h*device\\h*=.*?)(\\h+#(?:\\h.*)?|)");

  private static final Pattern OTHER = Pattern.compile("(?s)([^#]*?)(\\h*+#.*|)");

  static ConfLine of(String line) {
    Matcher device = DEVICE.matcher(line);
    Matcher parts = device.matches() ? device : OTHER.matcher(line);
    int first = parts.matches() && parts.group(1) != null ? 1 : 3;
    return new ConfLine(parts.group(first).replaceAll("\\h", " ").strip(), parts.group(first + 1));
  }
}
