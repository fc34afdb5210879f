package dev.halfstep.netlist.bytecode;

/**
 * Generated code, with its variables. Each routine takes an array for the slots of its pace, and
 * returns false if it left early. None allocates. One thread at a time.
 */
public abstract class Program {
  /** The routines that are written out. The two that tune are made of what the others leave. */
  public enum Routine {
    ATTEMPT,
    CORRECT,
    SAVE,
    LOAD
  }

  /** For the generated class. */
  protected Program() {}

  /** Returns another of the same code, with all variables at 0. */
  public abstract Program another();

  /** Works out what follows from the settings alone. {@link #turn} must follow. */
  public abstract boolean setUp(double[] settings);

  /** Works out what follows from the knobs too. */
  public abstract boolean turn(double[] positions);

  /** Runs that routine. */
  public abstract boolean attempt(double[] slots);

  /** Runs that routine. */
  public abstract boolean correct(double[] slots);

  /** Runs that routine. */
  public abstract boolean save(double[] slots);

  /** Runs that routine. */
  public abstract boolean load(double[] slots);
}
