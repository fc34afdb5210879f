package dev.halfstep.netlist.kernel;

import dev.halfstep.support.Threads;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Brings a compiled circuit up to speed, and knows what it costs.
 *
 * <p>The JIT's quick compiler makes a circuit fit to play within milliseconds. Its optimising one
 * makes it two or three times as fast again, but may take seconds, and forgets code that is not
 * run. So {@link #warmUp} waits only for the first. One background thread then plays each circuit
 * until it is optimised, and times it again whenever that is asked for.
 *
 * <p>Any thread but audio's, except where noted.
 */
public final class CircuitTimer {
  /** Four circuits with steps of so many nanoseconds fit in stereo, without oversampling. */
  private static final double PLAYABLE_STEP = 1250;

  /** A wait for the JIT ends when a load has taken so long, but is at least so long itself. */
  private static final long LOAD_NANOS = TimeUnit.MILLISECONDS.toNanos(2200);

  private static final long LEAST_WAIT_NANOS = TimeUnit.MILLISECONDS.toNanos(100);

  /** The background thread plays a circuit for a turn, and then pauses. */
  private static final long TURN_NANOS = TimeUnit.MILLISECONDS.toNanos(2);

  private static final long PAUSE_NANOS = TimeUnit.MILLISECONDS.toNanos(10);
  private static final long IDLE_NANOS = TimeUnit.MILLISECONDS.toNanos(200);

  /**
   * It leaves a circuit alone for so long at first. The rest of the sound is then still loading,
   * and a circuit that is heard keeps the JIT busy by itself.
   */
  private static final long HEAD_START_NANOS = TimeUnit.SECONDS.toNanos(1);

  /** After so many turns it gives up on a JIT that never says that it has optimised. */
  private static final int MOST_TURNS = 3000;

  /** Those that the background thread looks after. Under its own lock, like the next. */
  private static final Set<CircuitTimer> TIMERS = Collections.newSetFromMap(new WeakHashMap<>());

  private static @Nullable Thread background;

  private final Supplier<JitWarmUp> newPlayer;
  private final long patience;
  private @Nullable JitWarmUp player;
  private volatile StepCost cost = StepCost.UNTIMED;
  private volatile boolean optimised;
  private volatile int turnsLeft = MOST_TURNS;
  private volatile boolean due;
  private volatile long warmedAt;

  CircuitTimer(Supplier<JitWarmUp> newPlayer, long nanosToLoad) {
    this.newPlayer = newPlayer;
    patience = Math.max(LEAST_WAIT_NANOS, LOAD_NANOS - nanosToLoad);
  }

  /** Returns the latest timing. Audio thread too. */
  public StepCost cost() {
    return cost;
  }

  /** Has it timed again soon. Audio thread too. */
  public void askAgain() {
    due = true;
  }

  /** Plays it until it can keep up with real time, unless it is no longer wanted before that. */
  public void warmUp(BooleanSupplier wanted) {
    if (cost.iteration() == 0) {
      warmUpOnce(wanted);
    }
  }

  private synchronized void warmUpOnce(BooleanSupplier wanted) {
    long start = System.nanoTime();
    while (cost.iteration() == 0 && wanted.getAsBoolean()) {
      if (player().playRound()
          || player().step() < PLAYABLE_STEP
          || System.nanoTime() - start > patience) {
        cost = player().measure();
        warmedAt = System.nanoTime();
        lookAfter(this);
      }
    }
  }

  /** Plays it until it is optimised too, or for as long as a load may take. */
  public void awaitOptimised() {
    long start = System.nanoTime();
    warmUp(() -> true);
    while (!optimised && System.nanoTime() - start < patience) {
      takeTurn();
    }
  }

  /** What the fastest run took, and whether that was optimised code. */
  public record Least(StepCost cost, boolean optimised) {}

  /**
   * Plays it until its usual path is optimised or the patience ends, and returns the CPU time that
   * it then takes under the implicit methods.
   */
  public synchronized Least leastCost(BooleanSupplier patient) {
    boolean ranOptimised;
    do {
      ranOptimised = player().playTimedRun();
    } while (!ranOptimised && patient.getAsBoolean());
    return new Least(player().measureLeast(), ranOptimised);
  }

  /** Returns how many iterations take about so many nanoseconds, as its code is now. */
  public synchronized long iterationsIn(double nanos) {
    return player().iterationsIn(nanos);
  }

  private JitWarmUp player() {
    if (player == null) {
      player = newPlayer.get();
    }
    return player;
  }

  private synchronized void takeTurn() {
    if (!optimised) {
      turnsLeft--;
      boolean done = player().playRound();
      for (long start = System.nanoTime(); !done && System.nanoTime() - start < TURN_NANOS; ) {
        done = player().playRound();
      }
      cost = done ? player().measureOptimised() : cost.withIteration(player().iteration());
      optimised = done;
    }
  }

  private boolean awaitsJit() {
    return !optimised && turnsLeft > 0;
  }

  private boolean hasTurn() {
    return awaitsJit() && System.nanoTime() - warmedAt > HEAD_START_NANOS;
  }

  private synchronized void timeAgain() {
    due = false;
    cost = player().measureAgain(cost);
  }

  /** Returns whether any circuit that may be played is still to be optimised. */
  public static boolean anyAwaitsJit() {
    return all().stream().anyMatch(CircuitTimer::awaitsJit);
  }

  private static List<CircuitTimer> all() {
    synchronized (TIMERS) {
      return List.copyOf(TIMERS);
    }
  }

  private static void lookAfter(CircuitTimer timer) {
    synchronized (TIMERS) {
      TIMERS.add(timer);
      if (background == null) {
        background = Threads.startDaemon("Halfstep timer", CircuitTimer::serveForever);
      }
      LockSupport.unpark(background);
    }
  }

  private static void serveForever() {
    for (long lastAsked = System.nanoTime(); ; ) {
      all().stream().filter(CircuitTimer::hasTurn).forEach(CircuitTimer::takeTurn);
      if (System.nanoTime() - lastAsked >= IDLE_NANOS) {
        lastAsked = System.nanoTime();
        all().stream().filter(timer -> timer.due).forEach(CircuitTimer::timeAgain);
      }
      LockSupport.parkNanos(anyAwaitsJit() ? PAUSE_NANOS : IDLE_NANOS);
    }
  }
}
