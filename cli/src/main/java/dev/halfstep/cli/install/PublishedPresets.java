package dev.halfstep.cli.install;

import dev.halfstep.support.AtomicFile;
import dev.halfstep.support.PlainText;
import dev.halfstep.support.Platform;
import dev.halfstep.support.PluginFormat;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The factory presets where DAWs browse them. One that the user has changed there is the user's.
 */
final class PublishedPresets {
  private PublishedPresets() {}

  private static List<Path> bundled(Installation vst3) throws IOException {
    return Replacement.tree(vst3.resources().resolve("presets")).stream()
        .filter(Files::isRegularFile)
        .toList();
  }

  /** Returns those that still equal an installed bundle's. */
  static List<Path> unedited(Installation vst3) throws IOException {
    List<Path> unedited = new ArrayList<>();
    for (Path preset : bundled(vst3)) {
      Path published = DawFolders.presets().resolve(preset.getFileName());
      if (Files.isRegularFile(published) && Files.mismatch(preset, published) < 0) {
        unedited.add(published);
      }
    }
    return unedited;
  }

  /** All copies of the VST3 share the presets, so this file lists their folders, one a line. */
  private static Path register() {
    return Platform.current().settingsFolder().resolve("installed.txt");
  }

  /** Returns the copies that are still there. */
  private static List<Installation> users() {
    String listed = Files.exists(register()) ? PlainText.read(register(), 1) : "";
    return Stream.concat(
            Installation.usual(PluginFormat.VST3).stream(),
            listed
                .lines()
                .filter(line -> !line.isBlank())
                .map(line -> new Installation(PluginFormat.VST3, Path.of(line))))
        .filter(Installation::exists)
        .distinct()
        .toList();
  }

  /** Removes some, if no copy of the VST3 is left. */
  static void withdraw(List<Path> presets) throws IOException {
    if (users().isEmpty()) {
      Files.deleteIfExists(register());
      for (Path preset : presets) {
        Files.delete(preset);
      }
    }
  }

  static void publish(Installation vst3, List<Path> replaceable) throws IOException {
    if (!users().contains(vst3)) {
      String folders =
          Stream.concat(users().stream(), Stream.of(vst3))
              .map(each -> each.folder() + "\n")
              .collect(Collectors.joining());
      AtomicFile.writeWithFolder(register(), folders.getBytes(StandardCharsets.UTF_8));
    }
    for (Path preset : bundled(vst3)) {
      Path published = DawFolders.presets().resolve(preset.getFileName());
      if (!Files.exists(published) || replaceable.contains(published)) {
        AtomicFile.writeWithFolder(published, Files.readAllBytes(preset));
      }
    }
  }
}
