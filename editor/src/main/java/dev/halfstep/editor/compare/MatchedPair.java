package dev.halfstep.editor.compare;

import dev.halfstep.measure.analysis.Loudness;
import dev.halfstep.measure.analysis.Recording;
import dev.halfstep.parameter.Parameter;
import dev.halfstep.preset.Adjustable;
import dev.halfstep.preset.Settings;
import dev.halfstep.preset.selection.PresetSelection;
import dev.halfstep.support.UserException;
import java.util.List;

/**
 * Holds A and B at the same loudness and latency until it is released. Both stay on their sides, so
 * neither is lost if the editor is closed meanwhile.
 */
final class MatchedPair {
  private final Adjustable effect;
  private final PresetSelection selection;
  private final boolean wasOnB;
  private final Settings heard;
  private final Settings other;

  /** Changes nothing yet. */
  MatchedPair(Adjustable effect, PresetSelection selection) {
    this.effect = effect;
    this.selection = selection;
    wasOnB = selection.comparison().onB();
    heard = effect.settings();
    Settings unheard = selection.comparison().other();
    other = unheard == null ? heard : heard.withSoundOf(unheard);
  }

  boolean isAlike() {
    return heard.equals(other);
  }

  Settings side(boolean b) {
    return b == wasOnB ? heard : other;
  }

  /** Returns by how many dB B is louder than A. It is slow, and may run on any thread. */
  double measure(Recording recording) {
    double difference = Loudness.of(side(true), recording) - Loudness.of(side(false), recording);
    if (!(Math.abs(difference)
        < Parameter.OUTPUT.range().max() - Parameter.OUTPUT.range().min() - spread(difference))) {
      throw new UserException("A and B are too far apart in loudness to be matched.");
    }
    return difference;
  }

  /** Returns how much of Output's range is used up already, in the direction that it must go. */
  private double spread(double bIsLouderBy) {
    return Math.signum(bIsLouderBy)
        * (side(false).get(Parameter.OUTPUT) - side(true).get(Parameter.OUTPUT));
  }

  /** Turns the louder one down, and the other up only where that is not enough. */
  void match(double bIsLouderBy) {
    double a = side(false).get(Parameter.OUTPUT) + Math.min(0, bIsLouderBy);
    double b = side(true).get(Parameter.OUTPUT) - Math.max(0, bIsLouderBy);
    double lift = Math.max(0, Parameter.OUTPUT.range().min() - Math.min(a, b));
    setOutputs((wasOnB ? b : a) + lift, (wasOnB ? a : b) + lift);
    effect.load(now -> now.with("phase=linear", "listen=sound", "bypass=off"));
  }

  void play(boolean b) {
    selection.compare(b);
  }

  /** Puts everything back as it was. */
  void release() {
    selection.compare(wasOnB);
    setOutputs(heard.get(Parameter.OUTPUT), other.get(Parameter.OUTPUT));
    for (Parameter parameter : List.of(Parameter.PHASE, Parameter.LISTEN, Parameter.BYPASS)) {
      effect.load(now -> now.with(parameter, heard.get(parameter)));
    }
  }

  private void setOutputs(double ofHeard, double ofOther) {
    double least = Parameter.OUTPUT.range().min();
    effect.load(now -> now.with(Parameter.OUTPUT, Math.max(least, ofHeard)));
    selection.changeOther(unheard -> unheard.with(Parameter.OUTPUT, Math.max(least, ofOther)));
  }
}
