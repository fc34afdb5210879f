package dev.halfstep.cli.live;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.halfstep.cli.Cli;
import dev.halfstep.testing.Checkout;
import dev.halfstep.testing.Measure;
import dev.halfstep.testing.Run;
import dev.halfstep.testing.Signals;
import dev.halfstep.testing.Sox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A home folder with servers and applications running in it, all of which end with it. */
final class TestHome implements AutoCloseable {
  static final int RATE = 48_000;

  final Path home;
  final Map<String, String> environment = new HashMap<>();
  private final List<Process> processes = new ArrayList<>();

  private List<String> probePrefix = List.of();

  /** A process, and the file that takes what it prints. */
  record Program(Process process, Path log) {
    String output() throws IOException {
      return Files.readString(log);
    }

    /** Waits until it has printed some text so many times. */
    void await(String text, int times) throws IOException, InterruptedException {
      for (int wait = 0; output().split(Pattern.quote(text), -1).length <= times; wait++) {
        assertTrue(wait < 600 && process.isAlive(), "no '" + text + "' in: " + output());
        Thread.sleep(50);
      }
    }

    void type(String line) throws IOException {
      process.getOutputStream().write((line + "\n").getBytes(UTF_8));
      process.getOutputStream().flush();
    }

    int stop(String signal) throws InterruptedException {
      Run.of("bash", "-c", "kill -" + signal + " " + process.pid()).ok();
      assertTrue(process.waitFor(20, TimeUnit.SECONDS), "it did not stop");
      return process.exitValue();
    }
  }

  /** ALSA has no devices until a test writes some into alsa.conf. */
  TestHome(Path home) throws IOException {
    this.home = home;
    Path alsa = Files.writeString(home.resolve("alsa.conf"), "");
    // Always the same name, since JACK's small registry keeps the name of a server that was
    // killed.
    environment.putAll(
        Map.of(
            "HOME",
            home.toString(),
            "XDG_CONFIG_HOME",
            home.toString(),
            "XDG_RUNTIME_DIR",
            home.toString(),
            "JACK_DEFAULT_SERVER",
            "halfstep-test",
            "JACK_NO_AUDIO_RESERVATION",
            "1",
            "ALSA_CONFIG_PATH",
            alsa.toString()));
  }

  Program start(Object... command) throws IOException {
    Path log = Files.createTempFile(home, "output", ".log");
    // A build started in the background inherits an ignored SIGINT.
    ProcessBuilder builder =
        Run.builder("env", "--default-signal=INT", List.of(command))
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    builder.environment().putAll(environment);
    processes.add(builder.start());
    return new Program(processes.get(processes.size() - 1), log);
  }

  Run run(Object... command) {
    return Run.with(environment, command);
  }

  /**
   * In synchronous mode the server waits for a late client, so a busy machine loses no samples. It
   * waits ten times the timeout, and may also do so once for a client that is just leaving.
   */
  Program startJack() throws IOException, InterruptedException {
    return startJack(List.of("--sync", "--timeout", 500), RATE, 256);
  }

  Program startJack(List<Object> options, int rate, int frames)
      throws IOException, InterruptedException {
    for (int tries = 1; ; tries++) {
      String name = environment.get("JACK_DEFAULT_SERVER");
      Program server =
          start(
              "jackd",
              "--no-realtime",
              options,
              List.of("-n", name, "-d", "dummy", "-r", rate, "-p", frames));
      if (comesUp(server)) {
        return server;
      }
      // The registry takes a killed server for alive once another process has its id.
      assertTrue(tries < 3 && server.output().contains("already active"), server.output());
      environment.put("JACK_DEFAULT_SERVER", "halfstep-test-" + tries);
    }
  }

  /** Only the probe goes through pw-jack. */
  Program startPipeWire() throws IOException, InterruptedException {
    environment.put("DISABLE_RTKIT", "1");
    environment.put("DBUS_SESSION_BUS_ADDRESS", "disabled:");
    probePrefix = List.of("pw-jack");
    Path settings = Files.createDirectories(home.resolve("pipewire/pipewire.conf.d"));
    Files.copy(
        Checkout.path("cli/src/test/resources/pipewire.conf"), settings.resolve("test.conf"));
    Program server = start("pipewire");
    eventually("PipeWire's socket", () -> Files.exists(home.resolve("pipewire-0")));
    assertTrue(comesUp(server), server.output());
    return server;
  }

  /** Waits until something holds. */
  static void eventually(String what, BooleanSupplier condition) throws InterruptedException {
    for (int wait = 0; !condition.getAsBoolean(); wait++) {
      assertTrue(wait < 100, what);
      Thread.sleep(100);
    }
  }

  private boolean comesUp(Program server) throws IOException, InterruptedException {
    if (!Files.exists(home.resolve("probe"))) {
      Run.of(
              "cc",
              "-Wall",
              "-Wextra",
              "-Werror",
              "-Wno-unused-parameter",
              Checkout.path("cli/src/test/c/probe.c"),
              "-o",
              home.resolve("probe"),
              "-ljack")
          .ok();
    }
    for (int wait = 0; run(probePrefix, home.resolve("probe")).status() != 0; wait++) {
      if (wait == 100 || !server.process().isAlive()) {
        return false;
      }
      Thread.sleep(100);
    }
    return server.process().isAlive();
  }

  /** Starts {@code live} with no window, and waits until it plays. */
  Program live(Object... flags) throws IOException, InterruptedException {
    Program live = start(Cli.launcher(), "live", "--no-window", List.of(flags));
    live.await(" samples", 1);
    return live;
  }

  String probe(Object... flags) {
    return run(probePrefix, home.resolve("probe"), List.of(flags)).ok().out();
  }

  /**
   * Returns the error of a guitar sent through the ports, against {@code render} as a new user has
   * it.
   */
  double errorAgainstRender(String port, String... assignments) throws IOException {
    return errorAgainstRender(
        "halfstep:" + port,
        "halfstep:out_2",
        Stream.concat(Stream.of("input.highpass=on"), Stream.of(assignments))
            .map(each -> "--set=" + each)
            .toList());
  }

  /** The same for any client's ports, with {@code render}'s flags. */
  double errorAgainstRender(String port, String heard, List<String> flags) throws IOException {
    Path guitar = home.resolve("guitar.wav");
    // The silence lets whatever played before die away.
    Run.of(
            "sox",
            Sox.guitar("e_slide"),
            "-e",
            "float",
            "-b",
            32,
            guitar,
            "rate",
            RATE,
            "trim",
            0,
            0.5,
            "pad",
            0.4)
        .ok();
    Run.of("sox", guitar, home.resolve("in.f32")).ok();
    probe("-r", heard, "-p", port, "-i", home.resolve("in.f32"), "-o", home.resolve("out.f32"));
    Run.of("sox", "-r", RATE, "-c", 1, home.resolve("out.f32"), home.resolve("got.wav")).ok();
    Cli.run("render", guitar, home.resolve("want.wav"), flags).ok();
    return Measure.errorDb(
        Signals.tail(Cli.samples(home.resolve("got.wav"))[0], RATE / 2),
        Signals.tail(Cli.samples(home.resolve("want.wav"))[0], RATE / 2));
  }

  @Override
  public void close() {
    Collections.reverse(processes);
    for (Process process : processes) {
      process.descendants().forEach(ProcessHandle::destroy);
      process.destroy();
      process.onExit().completeOnTimeout(process, 10, TimeUnit.SECONDS).join().destroyForcibly();
    }
  }
}
