package dev.halfstep.plugin;

import dev.halfstep.method.Method;
import dev.halfstep.preset.Parameter;
import dev.halfstep.resample.Phase;

/** The audio thread's own copy of the parameters' values. */
final class Targets {
  private static final Method[] METHODS = Method.values();
  private static final Phase[] PHASES = Phase.values();
  private static final double NEPERS_PER_DECIBEL = Math.log(10) / 20;

  private final double[] values = new double[Parameter.ALL.size()];
  private boolean offline;

  /** Returns whether the factor is new. */
  boolean setOffline(boolean offline) {
    int before = doublings();
    this.offline = offline;
    return doublings() != before;
  }

  /** Returns whether the value is new. */
  boolean set(Parameter parameter, double value) {
    boolean changed = values[parameter.ordinal()] != value;
    values[parameter.ordinal()] = value;
    return changed;
  }

  double get(Parameter parameter) {
    return values[parameter.ordinal()];
  }

  boolean isOn(Parameter parameter) {
    return get(parameter) != 0;
  }

  /** Returns a parameter in decibels as a factor. */
  double gain(Parameter parameter) {
    return Math.exp(get(parameter) * NEPERS_PER_DECIBEL);
  }

  Method method() {
    return METHODS[(int) get(Parameter.METHOD)];
  }

  Phase phase() {
    return PHASES[(int) get(Parameter.PHASE)];
  }

  /** Returns the logarithm to base 2 of the oversampling factor. Offline, it is never lower. */
  int doublings() {
    int live = (int) get(Parameter.OVERSAMPLING);
    return offline && isOn(Parameter.OFFLINE_OVERSAMPLING)
        ? Math.max(live, 2 + (int) get(Parameter.OFFLINE_OVERSAMPLING))
        : live;
  }
}
