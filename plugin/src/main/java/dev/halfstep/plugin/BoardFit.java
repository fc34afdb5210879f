package dev.halfstep.plugin;

import dev.halfstep.method.Method;
import dev.halfstep.netlist.kernel.CpuBudget;
import dev.halfstep.parameter.Fallback;
import dev.halfstep.parameter.Pedal;
import java.util.List;

/**
 * Fits a chain's stages into real time together. It lowers the factor as far as they need, and
 * where no factor is low enough leaves the costliest out. Without a slot, nothing is held back. One
 * thread, and it allocates nothing.
 */
final class BoardFit {
  static final int NO_REFERENCE = -1;

  /** What the linear-phase filters take for each oversampled sample. See the manual's figures. */
  private static final double FILTER_NANOS = 10;

  /**
   * A reference is counted as so much dearer, since nothing holds it and the sound back together.
   */
  private static final double REFERENCE_MARGIN = 1.5;

  private final Workspace space;
  private final CpuBudget budget = new CpuBudget();

  /** A bit for each pedal. */
  private int leftOut;

  private int doublings;
  private boolean lowered;
  private Fallback fallback = Fallback.NONE;
  private Pedal subject = Pedal.ALL.get(Pedal.FIRST_SLOT);
  private boolean affordsEveryChannel;
  private int referenceDoublings;

  BoardFit(Workspace space) {
    this.space = space;
  }

  /** Decides by the present costs, and returns whether other pedals or factors are to run. */
  boolean fit(Targets targets, List<Stage> stages) {
    int leftOutBefore = leftOut;
    int doublingsBefore = doublings;
    int referenceBefore = referenceDoublings;
    leftOut = 0;
    doublings = targets.askedDoublings();
    fallback = Fallback.NONE;
    affordsEveryChannel = true;
    referenceDoublings = targets.listensToError() ? Targets.MOST_DOUBLINGS : NO_REFERENCE;
    int channels = space.history.hasEqualChannels() ? 1 : space.channels;
    if (!targets.isOffline() && targets.usesSlots()) {
      fitSound(targets, stages, channels);
    }
    lowered = doublings < targets.askedDoublings();
    if (!targets.isOffline() && targets.listensToError()) {
      fitReference(targets, stages, channels);
    }
    return leftOut != leftOutBefore
        || doublings != doublingsBefore
        || referenceDoublings != referenceBefore;
  }

  private void fitSound(Targets targets, List<Stage> stages, int channels) {
    // A board that only a loud signal overtaxes is better played than cut down.
    while (playsSlot(targets, stages) && !addUp(targets, stages, 0, channels).fitsQuietly()) {
      Pedal costliest = costliest(targets, stages, channels, true);
      leftOut |= 1 << costliest.index();
      note(Fallback.TOO_HEAVY, costliest);
    }
    while (doublings > 0
        && playsSlot(targets, stages)
        && !addUp(targets, stages, doublings, channels).fits()) {
      note(Fallback.SLOWED, costliest(targets, stages, channels, false));
      doublings--;
    }
    affordsEveryChannel =
        channels == space.channels || addUp(targets, stages, doublings, space.channels).fits();
    addUp(targets, stages, doublings, affordsEveryChannel ? space.channels : channels);
  }

  /**
   * The reference gets the time that the sound leaves. It has a higher factor than the sound,
   * unless that has the highest itself.
   */
  private void fitReference(Targets targets, List<Stage> stages, int channels) {
    while (referenceDoublings != NO_REFERENCE && !addUpBoth(targets, stages, channels).fits()) {
      referenceDoublings =
          referenceDoublings - 1 > doublings ? referenceDoublings - 1 : NO_REFERENCE;
    }
    if (referenceDoublings == NO_REFERENCE) {
      fallback = Fallback.NO_REFERENCE;
    }
    affordsEveryChannel =
        channels == space.channels || addUpBoth(targets, stages, space.channels).fits();
    addUp(targets, stages, doublings, affordsEveryChannel ? space.channels : channels);
  }

  /**
   * Takes a sound's choices for its reference. Each may iterate as if it were alone, since a step
   * that is cut short would be heard as error.
   */
  void follow(BoardFit sound, Targets targets, List<Stage> stages) {
    leftOut = sound.leftOut;
    affordsEveryChannel = sound.affordsEveryChannel;
    addUp(
        targets,
        stages,
        targets.doublings(),
        space.history.hasEqualChannels() ? 1 : space.channels);
  }

  private CpuBudget addUpBoth(Targets targets, List<Stage> stages, int channels) {
    addUp(targets, stages, doublings, channels);
    if (referenceDoublings != NO_REFERENCE) {
      budget.add(
          1e-9 * FILTER_NANOS * space.sampleRate * (1 << referenceDoublings) * space.channels);
      charge(
          targets,
          stages,
          Method.TRAPEZOID,
          false,
          REFERENCE_MARGIN * (1 << referenceDoublings),
          channels);
    }
    return budget;
  }

  private CpuBudget addUp(Targets targets, List<Stage> stages, int atDoublings, int channels) {
    budget.clear();
    charge(
        targets,
        stages,
        targets.method(),
        chargesAntialiasing(targets, atDoublings),
        1 << atDoublings,
        channels);
    return budget;
  }

  /** No pedal is left out for anti-aliasing's sake. At 1× that gets only what time is to spare. */
  static boolean chargesAntialiasing(Targets targets, int atDoublings) {
    return targets.antialiases() && atDoublings > 0;
  }

  private void charge(
      Targets targets,
      List<Stage> stages,
      Method method,
      boolean antialias,
      double factor,
      int channels) {
    for (int i = 0; i < stages.size(); i++) {
      if (plays(stages.get(i), targets)) {
        stages.get(i).charge(budget, method, antialias, space.sampleRate * factor, channels);
      }
    }
  }

  private boolean playsSlot(Targets targets, List<Stage> stages) {
    for (int i = 0; i < stages.size(); i++) {
      if (stages.get(i).pedal.slot() != null && plays(stages.get(i), targets)) {
        return true;
      }
    }
    return false;
  }

  /** Returns the costliest that plays, of the slots or of all pedals. A slot must play. */
  private Pedal costliest(Targets targets, List<Stage> stages, int channels, boolean ofSlots) {
    double most = -1;
    Pedal costliest = subject;
    for (int i = 0; i < stages.size(); i++) {
      Stage stage = stages.get(i);
      if ((!ofSlots || stage.pedal.slot() != null) && plays(stage, targets)) {
        budget.clear();
        stage.charge(budget, targets.method(), false, space.sampleRate, channels);
        if (budget.usual() > most) {
          most = budget.usual();
          costliest = stage.pedal;
        }
      }
    }
    return costliest;
  }

  /** Returns whether a stage is wanted, and not left out. */
  boolean plays(Stage stage, Targets targets) {
    return stage.isWanted(targets) && (leftOut & 1 << stage.pedal.index()) == 0;
  }

  /** Takes note of how a pedal runs other than asked, unless there is worse. */
  void note(Fallback how, Pedal pedal) {
    if (fallback == Fallback.NONE && how != Fallback.NONE) {
      fallback = how;
      subject = pedal;
    }
  }

  /** Returns a bit for each pedal that is too heavy. */
  int leftOut() {
    return leftOut;
  }

  /** Returns the doublings that the sound has time for. */
  int doublings() {
    return doublings;
  }

  /** Returns the factor if it is lower than asked, or else 0. */
  int loweredFactor() {
    return lowered ? 1 << doublings : 0;
  }

  /** Returns what the stages that play take together. */
  CpuBudget budget() {
    return budget;
  }

  /** Returns false if they fit only while the channels are equal. */
  boolean affordsEveryChannel() {
    return affordsEveryChannel;
  }

  /**
   * Returns the doublings of the reference that runs beside the sound, or {@link #NO_REFERENCE}.
   */
  int referenceDoublings() {
    return referenceDoublings;
  }

  Fallback fallback() {
    return fallback;
  }

  /** Returns the pedal that the fallback is about. */
  Pedal subject() {
    return subject;
  }
}
