package dev.halfstep.bridge;

import static dev.halfstep.bridge.ForeignHost.assertPassesThrough;
import static dev.halfstep.bridge.ForeignHost.run;
import static dev.halfstep.testing.CHosts.figure;
import static dev.halfstep.testing.Checks.assertBelow;
import static dev.halfstep.testing.Checks.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.halfstep.testing.Checkout;
import dev.halfstep.testing.Run;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What a host's process keeps when the plug-in brings a JVM into it. */
class MannersIT {
  private static final String RUNTIMES = "dev.halfstep.bridge.ForeignHost#runtimes";
  @TempDir static Path locales;
  @TempDir Path folder;

  @BeforeAll
  static void makeLocale() {
    Run.of("localedef", "-i", "de_DE", "-f", "UTF-8", locales.resolve("de_DE.UTF-8")).ok();
  }

  private static List<String> on(Path runtime) {
    return List.of("HALFSTEP_JAVA_HOME=" + runtime);
  }

  @ParameterizedTest
  @MethodSource(RUNTIMES)
  void leavesTheHostsLocaleSignalsAndFloatingPointModeIntact(Path runtime) {
    List<String> environment =
        List.of("HALFSTEP_JAVA_HOME=" + runtime, "LOCPATH=" + locales, "LC_ALL=de_DE.UTF-8");
    Run run = run("manners", Checkout.bundle(), environment, "C").ok();
    assertContains(
        run.out(),
        "jvm=1",
        "locale_kept=1",
        "host_half=0.5",
        "signals_missed=0",
        "flush_to_zero_kept=1",
        "usual_mode_kept=1",
        "same_sound=1");
    assertEquals("", run.err());
  }

  @Test
  void textDoesNotFollowADecimalCommaLocale() {
    assertContains(
        run("manners", "LOCPATH=" + locales, "LC_ALL=de_DE.UTF-8").out(),
        "host_half=0,5",
        "alpha_text=0.50");
  }

  @ParameterizedTest
  @MethodSource(RUNTIMES)
  void theHostKeepsItsLimitsAndItsCoreFilesAndGetsNoSocket(Path runtime) {
    assertContains(
        run("tenant", Checkout.bundle(), on(runtime)).out(),
        "audio_changed=1",
        "open_files=512",
        "core_filter_kept=1",
        "socket=0");
  }

  @ParameterizedTest
  @MethodSource(RUNTIMES)
  void theMainThreadCanUseSevenMegabytesOfStack(Path runtime) {
    assertContains(
        run("tenant", Checkout.bundle(), on(runtime)).ok().out(),
        "main_attached=0",
        "stack_kilobytes=7168",
        "stack_kilobytes_after_export=7168");
  }

  @ParameterizedTest
  @MethodSource(RUNTIMES)
  void aLaterCrashReporterHearsOfARealFaultAndOfNoneOfJavas(Path runtime) {
    assertEquals(
        "survived\nlate handler\n",
        run("reporter", Checkout.bundle(), on(runtime), "alone").ok().out());
  }

  @ParameterizedTest
  @CsvSource({"chain, late handler;early handler;", "removed, early handler;"})
  void aCrashReporterMayPassAFaultOnOrLeave(String how, String handlers) {
    assertEquals(
        "survived;" + handlers,
        run("reporter", Checkout.bundle(), List.of(), how).ok().out().replace('\n', ';'));
  }

  @Test
  void aHostWithNoHandlerDiesOfItsOwnFaultWithoutAReportFromJava() {
    Run run = run("reporter", Checkout.bundle(), List.of(), "none");
    assertEquals(new Run(128 + 11, "survived\n", ""), run);
  }

  @ParameterizedTest
  @MethodSource(RUNTIMES)
  void manyInstancesThreadsAndReloadsLeaveNothingBehind(Path runtime) {
    Run run = run("endure", Checkout.bundle(), on(runtime)).ok();
    assertContains(run.out(), "instances_alike=64");
    // Leaking the instances would cost over 1 GB; the collector's and the JIT's own use varies.
    assertBelow(24_000, figure(run, "grown_kilobytes"), "memory");
    assertBelow(2, figure(run, "grown_threads"), "threads");
  }

  private static Run underAddressLimit(int kilobytes, String host) {
    return Run.of(
        "prlimit",
        "--as=" + 1024L * kilobytes,
        "env",
        "-i",
        ForeignHost.program(host),
        ForeignHost.library(Checkout.bundle()));
  }

  @Test
  void underALimitOnAddressesJavaMakesDoWithLess() {
    Run run = underAddressLimit(3_072_000, "tenant").ok();
    assertContains(run.out(), "audio_changed=1");
    assertBelow(2000, figure(run, "reserved_megabytes"), "addresses");
  }

  @Test
  void underATightLimitItSaysSoAndStartsNoJvm() {
    Run run = underAddressLimit(1_000_000, "play").ok();
    assertPassesThrough(run, "too little memory for Java");
    assertContains(run.err(), "ulimit -v");
  }

  @ParameterizedTest
  @MethodSource(RUNTIMES)
  void twoCopiesOfTheBundleActivatedAtOnceShareOneJvm(Path runtime) {
    Path other = ForeignHost.library(ForeignHost.copyOfBundle(folder));
    assertEquals("working=2\n", run("twins", Checkout.bundle(), on(runtime), other).ok().out());
  }
}
