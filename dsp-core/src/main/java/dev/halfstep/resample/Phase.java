package dev.halfstep.resample;

/** The two kinds of resampling filter. */
public enum Phase {
  /** Polyphase IIR half-bands: a few samples of delay, which vary with frequency. */
  LOW_LATENCY(0),
  /** FIR half-bands, padded to the same delay for every factor. */
  LINEAR(97);

  private final int latency;

  Phase(int latency) {
    this.latency = latency;
  }

  /** Returns the delay to report for going up and down again, in samples of the base rate. */
  public int latency() {
    return latency;
  }
}
