package dev.halfstep.plugin;

import dev.halfstep.method.Method;

/** The sound's values, under the solver that its error is measured against. */
final class ReferenceTargets extends Targets {
  private final Targets sound;
  private int doublings;

  ReferenceTargets(Targets sound) {
    super(sound);
    this.sound = sound;
  }

  void setDoublings(int fitting) {
    doublings = fitting;
  }

  @Override
  int doublings() {
    return doublings;
  }

  @Override
  public Method method() {
    return Method.TRAPEZOID;
  }

  @Override
  boolean antialiases() {
    return false;
  }

  @Override
  boolean isOffline() {
    return sound.isOffline();
  }
}
