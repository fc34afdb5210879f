package dev.halfstep.plugin;

import dev.halfstep.asset.Asset;
import dev.halfstep.asset.Cabinets;
import dev.halfstep.convolution.Convolver;
import dev.halfstep.convolution.ImpulseResponse;
import dev.halfstep.parameter.Parameter;

/**
 * Two impulse responses with their blend and the cuts, made ready for one processor. Both chains of
 * a cross-fade may share it, so that its tail outlasts the change. Only the constructor allocates;
 * the rest is the audio thread's.
 *
 * <p>Each chain has applied its own Output before they are mixed, as a preset's change needs. For
 * the knob to act on the tail at once too, its movement is taken out ahead of the convolution, and
 * put back after it.
 */
final class Cabinet {
  /** Switching and turning by turns could carry the scale off without end. */
  private static final double WIDEST_SCALE = 1e6;

  /**
   * One pair of files with Trim off and on. The two are one cabinet if the files begin with no
   * silence.
   */
  record Pair(Cabinet whole, Cabinet trimmed) {
    static Pair of(Asset firstFile, Asset secondFile, double sampleRate) {
      ImpulseResponse first = Cabinets.decode(firstFile);
      ImpulseResponse second = Cabinets.decode(secondFile);
      Cabinet whole = new Cabinet(first, second, sampleRate);
      return new Pair(
          whole,
          first.leadingSilence() + second.leadingSilence() == 0
              ? whole
              : new Cabinet(first.trimmed(), second.trimmed(), sampleRate));
    }
  }

  private final Convolver first;
  private final int firstLength;

  /** It runs only while it has a share, and until it has rung out. */
  private final Convolver second;

  private final int secondLength;
  private int secondRingsFor;

  private final Glide blend;
  private final CutFilter lowCut;
  private final CutFilter highCut;
  private final double[][] sides = new double[2][History.PERIOD];
  private final double[][] secondSides = new double[2][History.PERIOD];

  /** Times Output, it is the gain after the convolution, which never jumps. */
  private double scale = 1;

  private Cabinet(ImpulseResponse one, ImpulseResponse another, double sampleRate) {
    double[][] firstResponse = one.levelledAt(sampleRate);
    double[][] secondResponse = another.levelledAt(sampleRate);
    first = convolver(firstResponse);
    firstLength = firstResponse[0].length;
    second = convolver(secondResponse);
    secondLength = secondResponse[0].length;
    blend = new Glide(sampleRate);
    lowCut = new CutFilter(true, sampleRate);
    highCut = new CutFilter(false, sampleRate);
  }

  private static Convolver convolver(double[][] response) {
    return new Convolver(response[0], response[response.length - 1]);
  }

  /** Glides to the targets, or starts at them from rest. */
  void setTargets(Targets targets, boolean fromRest) {
    double share = targets.get(Parameter.CABINET_BLEND) / 100;
    if (fromRest) {
      first.reset();
      scale = 1;
      secondRingsFor = 0;
    }
    if (share > 0 && secondRingsFor == 0) {
      second.reset();
    }
    blend.setTarget(share, fromRest);
    double low = targets.get(Parameter.CABINET_LOW_CUT);
    double high = targets.get(Parameter.CABINET_HIGH_CUT);
    lowCut.set(low > 1.0001 * Parameter.CABINET_LOW_CUT.initial(), low, fromRest);
    highCut.set(1.0001 * high < Parameter.CABINET_HIGH_CUT.initial(), high, fromRest);
  }

  /** Returns the frames for which it can ring on. */
  int tail() {
    return secondRingsFor > 0 ? Math.max(firstLength, secondLength) : firstLength;
  }

  /** Carries on through a jump of Output. */
  void handOver(double gainBefore, double gainAfter) {
    scale = Math.max(1 / WIDEST_SCALE, Math.min(WIDEST_SCALE, scale * gainBefore / gainAfter));
  }

  /**
   * Replaces frames of one or two channels. One channel gets the mean of a stereo response's sides.
   *
   * @param gains Output at each of the frames
   */
  void process(double[][] signal, int from, int frames, double[] gains) {
    for (int i = 0; i < frames; i++) {
      double ahead = 1 / (scale * gains[i]);
      sides[0][i] = ahead * signal[0][from + i];
      sides[1][i] = ahead * signal[signal.length - 1][from + i];
    }
    convolve(frames);
    lowCut.process(sides, 0, frames);
    highCut.process(sides, 0, frames);
    double other = signal.length == 1 ? 0.5 : 0;
    for (int channel = 0; channel < signal.length; channel++) {
      for (int i = 0; i < frames; i++) {
        double heard = (1 - other) * sides[channel][i] + other * sides[1][i];
        signal[channel][from + i] = scale * gains[i] * heard;
      }
    }
  }

  /**
   * The input is shared out, and not the outputs mixed, so that the second starts without a click.
   */
  private void convolve(int frames) {
    if (blend.isAtZero() && secondRingsFor == 0) {
      first.process(sides[0], sides[1], 0, frames);
      return;
    }
    blend.advance(frames);
    for (int side = 0; side < sides.length; side++) {
      for (int i = 0; i < frames; i++) {
        secondSides[side][i] = blend.frames[i] * sides[side][i];
        sides[side][i] -= secondSides[side][i];
      }
    }
    first.process(sides[0], sides[1], 0, frames);
    second.process(secondSides[0], secondSides[1], 0, frames);
    for (int i = 0; i < frames; i++) {
      secondRingsFor = blend.frames[i] > 0 ? secondLength : Math.max(0, secondRingsFor - 1);
      for (int side = 0; secondRingsFor > 0 && side < sides.length; side++) {
        sides[side][i] += secondSides[side][i];
      }
    }
  }
}
