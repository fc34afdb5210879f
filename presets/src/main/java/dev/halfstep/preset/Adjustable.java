package dev.halfstep.preset;

import java.util.function.UnaryOperator;

/** An effect that presets can be loaded into. */
public interface Adjustable {
  /** Returns the present settings. */
  Settings settings();

  /** Changes many parameters in one cross-fade, without gliding through the sounds between. */
  void load(UnaryOperator<Settings> change);
}
