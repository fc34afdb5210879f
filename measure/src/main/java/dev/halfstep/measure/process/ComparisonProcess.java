package dev.halfstep.measure.process;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.halfstep.measure.analysis.Flaw;
import dev.halfstep.measure.analysis.Recording;
import dev.halfstep.measure.analysis.Solver;
import dev.halfstep.measure.analysis.Trial;
import dev.halfstep.preset.Settings;
import dev.halfstep.support.Platform;
import dev.halfstep.support.Threads;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Runs a {@link Worker} at the lowest priority, and gathers its results. Any thread but audio's.
 */
public final class ComparisonProcess {
  private final Map<Solver, Trial> gathered = new LinkedHashMap<>();
  private volatile List<Trial> trials = List.of();
  private volatile int count;
  private volatile boolean running = true;
  private volatile String failure = "";
  private @Nullable Process process;
  private boolean cancelled;

  private ComparisonProcess() {}

  /** Returns at once. The recording is asked for on another thread. */
  public static ComparisonProcess start(Flaw flaw, Settings sound, Supplier<Recording> recording) {
    ComparisonProcess comparison = new ComparisonProcess();
    Threads.startDaemon("Halfstep comparison", () -> comparison.run(flaw, sound, recording));
    return comparison;
  }

  /** It leaves half of the cores alone, which may share their units with the other half. */
  private static List<String> command() {
    List<String> command = new ArrayList<>();
    Stream.of("/usr/bin/nice", "/bin/nice")
        .filter(nice -> Platform.current() != Platform.WINDOWS && Files.isExecutable(Path.of(nice)))
        .limit(1)
        .forEach(nice -> command.addAll(List.of(nice, "-n", "19")));
    int helpers = Math.max(0, Math.min(4, Runtime.getRuntime().availableProcessors() / 2) - 1);
    command.addAll(
        List.of(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-Xmx768m",
            "-XX:MaxNewSize=48m",
            "-XX:-UsePerfData",
            "-XX:+ErrorFileToStderr",
            "-Djava.util.concurrent.ForkJoinPool.common.parallelism=" + helpers,
            "-cp",
            System.getProperty("java.class.path"),
            Worker.class.getName()));
    return command;
  }

  private synchronized Process launch() throws IOException {
    process = new ProcessBuilder(command()).redirectErrorStream(true).start();
    if (cancelled) {
      process.destroyForcibly();
    }
    return process;
  }

  private void run(Flaw flaw, Settings sound, Supplier<Recording> recording) {
    String said = "";
    try {
      Process worker = launch();
      try (OutputStream in = worker.getOutputStream();
          BufferedReader out = worker.inputReader(UTF_8)) {
        new Request(flaw, sound, recording.get()).write(in);
        for (String line; (line = out.readLine()) != null; ) {
          said = take(line) || line.startsWith("\t") ? said : line;
        }
      }
    } catch (IOException e) {
      said = String.valueOf(e.getMessage());
    } finally {
      finish(said);
    }
  }

  /** Returns whether the line was the worker's own. */
  private boolean take(String line) {
    String rest = line.substring(line.indexOf(' ') + 1);
    if (line.startsWith(Worker.COUNT)) {
      count = Integer.parseInt(rest);
    } else if (line.startsWith(Worker.TRIAL)) {
      Trial trial = Worker.parse(rest);
      gathered.put(trial.solver(), trial);
      trials = List.copyOf(gathered.values());
    } else if (line.startsWith(Worker.REFUSAL)) {
      failure = rest;
    } else {
      return false;
    }
    return true;
  }

  private synchronized void finish(String said) {
    if (!cancelled && failure.isEmpty() && share() < 1) {
      failure = "The comparison stopped early. " + said;
    }
    running = false;
  }

  /** Ends the worker. The results so far stay. */
  public synchronized void cancel() {
    cancelled = true;
    if (process != null) {
      // Not the Process's own, which would wait for the stream that another thread is writing.
      process.toHandle().destroyForcibly();
    }
  }

  /** Returns the latest trial of each solver so far. */
  public List<Trial> trials() {
    return trials;
  }

  /** Returns the share of the solvers that have their final figures. */
  public double share() {
    return (double) trials.stream().filter(trial -> !trial.rough()).count() / Math.max(1, count);
  }

  public boolean isRunning() {
    return running;
  }

  /** Returns why it gave up, or nothing. */
  public String failure() {
    return failure;
  }
}
