package dev.halfstep.editor.control;

import dev.halfstep.parameter.Parameter;

/** A sentence on each parameter, for the line at the bottom. */
public final class HelpTexts {
  private HelpTexts() {}

  public static String of(Parameter parameter) {
    return switch (parameter.key().replaceFirst("^custom\\d", "custom")) {
      case "bypass" -> "Passes the input on untouched.";
      case "method" -> "How the circuits' equations are stepped through time.";
      case "alpha" -> "For the method Alpha: 0 is backward Euler, 1 the trapezoid rule.";
      case "oversampling" -> "More gives less aliasing, and takes more CPU.";
      case "oversampling.offline" -> "The least oversampling while the DAW exports.";
      case "phase" -> "Linear keeps the waveform's shape, and adds about 2 ms of latency.";
      case "order" -> "The order of the pedals.";
      case "mix" -> "The share of the pedals against the dry signal.";
      case "output" -> "The level after the pedals.";
      case "clipper", "ring", "korg35", "custom" -> "Turns the pedal on or off.";
      case "clipper.drive", "ring.drive", "korg35.drive" -> "The gain into the circuit.";
      case "clipper.diodes" -> "A single diode clips one side only, which adds even harmonics.";
      case "clipper.tone" -> "The corner of the clipper's low-pass.";
      case "ring.frequency" -> "The pitch of the carrier.";
      case "ring.carrier" -> "The level of the carrier.";
      case "ring.source" -> "The carrier: a sine, or the side-chain input.";
      case "ring.mix" -> "The share of the ring against its input.";
      case "korg35.cutoff" -> "The corner of the filter.";
      case "korg35.resonance" -> "The peak at the corner. Far up, the filter sings by itself.";
      case "korg35.envelope" -> "How far your playing moves the cutoff.";
      case "input" -> "Brings your guitar's peaks to the meter's mark. No preset changes it.";
      case "gate" -> "Silences the hiss between notes, ahead of the pedals.";
      case "gate.threshold" -> "The gate opens at this peak, and shuts 6 dB below it.";
      case "gate.release" -> "How long the gate takes to shut.";
      case "cabinet" -> "Plays the sound through a loudspeaker's impulse response.";
      case "antialias" -> "Far less aliasing from every pedal but the ring, with implicit methods.";

      case "input.highpass" ->
          "A high-pass at 10 Hz, which keeps your interface's offset out of the pedals.";
      case "master" -> "The volume of everything. No preset changes it.";
      case "cabinet.lowcut" -> "Takes away boom below this. Fully left, it is off.";
      case "cabinet.highcut" -> "Takes away fizz above this. Fully right, it is off.";
      case "cabinet.blend" -> "The share of the second cabinet.";
      case "cabinet.trim" ->
          "Drops the silence at each response's start, so that it is not late and two line up.";
      case "listen" -> "Plays what your method and factor get wrong, in place of the sound.";
      case "listen.gain" -> "How far the error is raised, so that you can hear it.";
      case "custom.input" -> "The gain into the circuit. At 0 dB, full scale is 1 V.";
      case "custom.output" -> "The gain after the circuit. At 0 dB, 1 V is full scale.";
      default -> parameter.title() + ".";
    };
  }
}
