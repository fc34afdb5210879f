package dev.halfstep.parameter;

import dev.halfstep.method.Method;

/** Where the switch {@code antialias} acts. */
public final class Antialiasing {
  /** The scheme cancels a third of its own rate, which at 1× would be audible treble. */
  public static final int LEAST_DOUBLINGS = 1;

  private Antialiasing() {}

  /** Returns whether the method and the pedals leave it anything to do. Audio thread. */
  public static boolean actsOn(Values values) {
    return values.method().family() == Method.Family.IMPLICIT
        && (values.isOn(Parameter.CLIPPER) || values.isOn(Parameter.KORG35) || values.usesSlots());
  }

  /** Returns in what way it does other than the controls suggest, or nothing. */
  public static String remark(Values values) {
    if (!values.isOn(Parameter.ANTIALIAS)) {
      return "";
    }
    if (values.method().family() != Method.Family.IMPLICIT) {
      return "has no effect with this method";
    }
    if (!actsOn(values)) {
      return "has no effect on these pedals";
    }
    if (values.get(Parameter.OVERSAMPLING) < LEAST_DOUBLINGS) {
      return "raises 1× to 2×";
    }
    return values.isOn(Parameter.RING) ? "has no effect on the ring" : "";
  }
}
