package dev.halfstep.measure.analysis;

import java.util.Locale;

/** What solvers are compared by. */
public enum Flaw {
  /** All that differs from the exact solution. */
  ERROR("Error"),

  /** Only the part of that which depends on where the samples fall. */
  ALIASING("Aliasing");

  private final String title;

  Flaw(String title) {
    this.title = title;
  }

  public String title() {
    return title;
  }

  /** Returns its name within a sentence. */
  public String word() {
    return title.toLowerCase(Locale.ROOT);
  }
}
