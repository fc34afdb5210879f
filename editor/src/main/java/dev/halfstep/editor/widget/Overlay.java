package dev.halfstep.editor.widget;

import org.jspecify.annotations.Nullable;

/** A widget that opens in front of all others, and has the keys until it closes. */
abstract class Overlay extends Widget {
  Overlay(String name, Role role) {
    super(name, role);
  }

  /** Takes a press on another widget, and returns whether that one should get it too. */
  abstract boolean pressedOutside(@Nullable Widget target);
}
