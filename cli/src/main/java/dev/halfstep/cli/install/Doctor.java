package dev.halfstep.cli.install;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.jna.Function;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import dev.halfstep.editor.child.PaintCheck;
import dev.halfstep.parameter.PluginStatus;
import dev.halfstep.support.Platform;
import dev.halfstep.support.PluginFormat;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Checks an installation. The installed library does the looking, just as it would in a DAW. */
public final class Doctor {
  private static final String REINSTALL = "run halfstep install";

  /**
   * The outcome of one check.
   *
   * @param text what was found
   * @param fix what to do about it; empty if all is well
   */
  public record Finding(String text, String fix) {}

  private Doctor() {}

  /** Returns what it finds, ending at the first fault that hides the rest. */
  public static List<Finding> examine(List<Installation> installations) throws IOException {
    List<Finding> findings = new ArrayList<>();
    // The formats share their resources, which a VST3 bundle has inside it.
    Set<Path> compared = new HashSet<>();
    for (Installation installation : installations) {
      if (!Files.exists(installation.bundle())) {
        findings.add(
            new Finding(
                "the plug-in is not at " + installation.bundle(),
                REINSTALL + ", or name its folder with --dir"));
        return findings;
      }
      findings.add(new Finding("the plug-in is at " + installation.bundle(), ""));
      List<Path> wrong = differing(installation.original().bundle(), installation.bundle());
      wrong.remove(PluginFormat.noteOf(installation.library()));
      if (installation.format() == PluginFormat.VST3) {
        compared.add(installation.resources());
      }
      Path resources = installation.resourcesInUse();
      if (compared.add(resources)) {
        wrong.addAll(differing(Installation.original(PluginFormat.VST3).resources(), resources));
      }
      if (!wrong.isEmpty()) {
        findings.add(
            new Finding(wrong.get(0) + " is missing, damaged or of another version", REINSTALL));
        return findings;
      }
    }
    findings.add(new Finding("its files are whole, and of this version", ""));
    Installation first = installations.get(0);
    byte[] home = new byte[4096];
    Finding runtime = runtime(first, home);
    findings.add(runtime);
    if (runtime.fix().isEmpty() && Platform.current() != Platform.MACOS) {
      findings.add(editor(first.resourcesInUse(), Path.of(Native.toString(home, UTF_8.name()))));
    }
    return findings;
  }

  /** Returns the files of a copy that are not as the original's. */
  private static List<Path> differing(Path original, Path copy) throws IOException {
    List<Path> wrong = new ArrayList<>();
    for (Path file : Replacement.tree(original)) {
      Path installed = copy.resolve(original.relativize(file));
      if (Files.isRegularFile(file)
          && (!Files.isReadable(installed) || Files.mismatch(file, installed) >= 0)) {
        wrong.add(installed);
      }
    }
    return wrong;
  }

  private static Finding editor(Path resources, Path java) throws IOException {
    Process trial =
        new ProcessBuilder(
                java.resolve("bin/java").toString(),
                "-Djava.awt.headless=true",
                "-cp",
                "." + File.pathSeparator + "lib/*",
                PaintCheck.class.getName())
            .directory(resources.toFile())
            .redirectErrorStream(true)
            .start();
    String said = new String(trial.getInputStream().readAllBytes(), UTF_8);
    return trial.onExit().join().exitValue() == 0
        ? new Finding("that Java can paint the editor", "")
        : new Finding(
            "that Java cannot paint the editor: " + said.lines().findFirst().orElse("it crashed"),
            "install a whole runtime, such as default-jre, and a font, such as fonts-dejavu-core");
  }

  /** An LV2 library exports nothing but its entry points. */
  private static Function diagnosis(Installation installation) {
    NativeLibrary library = NativeLibrary.getInstance(installation.library().toString());
    return installation.format() == PluginFormat.LV2
        ? Function.getFunction(
            library
                .getFunction("lv2_descriptor")
                .invokePointer(new Object[] {PluginFormat.LV2_DIAGNOSE_INDEX}))
        : library.getFunction("HalfstepDiagnose");
  }

  private static Finding runtime(Installation installation, byte[] found) {
    int status;
    try {
      status = diagnosis(installation).invokeInt(new Object[] {found});
    } catch (LinkageError e) {
      return new Finding(
          "the library does not load: " + e.getMessage(),
          "install it on a disk that may hold programs, or build it on this machine");
    }
    String home = Native.toString(found, UTF_8.name());
    String override = System.getenv("HALFSTEP_JAVA_HOME");
    return switch (PluginStatus.values()[status]) {
      case WORKING -> new Finding("it runs on the Java in " + home, "");
      case NO_RUNTIME ->
          override == null
              ? new Finding("it finds no Java 17 or later", "install one, then " + REINSTALL)
              : new Finding(
                  "HALFSTEP_JAVA_HOME is " + override + ", where there is no Java 17 or later",
                  "correct or unset HALFSTEP_JAVA_HOME");
      case NO_START ->
          new Finding(
              "the Java in " + home + " does not start with the plug-in's options",
              "unset JAVA_TOOL_OPTIONS and _JAVA_OPTIONS, or install Java again");
      default -> new Finding("its jars do not match its library", REINSTALL);
    };
  }
}
