package dev.halfstep.cli.install;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.halfstep.support.AtomicFile;
import dev.halfstep.support.Platform;
import dev.halfstep.support.PluginFormat;
import dev.halfstep.support.UserException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * One format of the plug-in in a folder, whether or not it is there yet.
 *
 * @param folder where its file or bundle goes
 */
public record Installation(PluginFormat format, Path folder) {
  /** Returns the places where DAWs look for a format, best first. */
  public static List<Installation> usual(PluginFormat format) {
    return DawFolders.plugins(format).stream()
        .map(folder -> new Installation(format, folder.toAbsolutePath()))
        .toList();
  }

  /** Returns the folder where DAWs browse the VST3's presets. */
  public static Path presetFolder() {
    return DawFolders.presets();
  }

  /** Returns a format as it came with this program. */
  public static Installation original(PluginFormat format) {
    return new Installation(
        format,
        Path.of(System.getProperty("halfstep.bundle", "Halfstep.vst3"))
            .toAbsolutePath()
            .resolveSibling(""));
  }

  /** Returns this format's plug-in as it came with this program. It must be there. */
  Installation original() {
    Installation original = original(format);
    if (!Files.isRegularFile(original.library())) {
      throw new UserException(
          "the plug-in is missing from %s; unpack or build Halfstep again, and start it with its"
              + " launcher",
          original.bundle());
    }
    return original;
  }

  /** Returns its file or bundle. */
  public Path bundle() {
    return format.in(folder);
  }

  Path library() {
    return format.library(bundle(), Platform.current());
  }

  /** Returns where it has the jars and any runtime, if it is the one that holds them. */
  Path resources() {
    return switch (format) {
      case VST3 -> bundle().resolve(PluginFormat.RESOURCES);
      case CLAP -> Path.of(bundle() + ".files");
      case LV2 -> bundle().resolve("files");
    };
  }

  /** Returns where its library looks for them. */
  Path resourcesInUse() throws IOException {
    Path note = PluginFormat.noteOf(library());
    return Files.isRegularFile(note)
        ? note.resolveSibling(Files.readString(note).strip()).normalize()
        : resources();
  }

  /** Returns whether anything has the bundle's name. */
  public boolean exists() {
    return Files.exists(bundle(), LinkOption.NOFOLLOW_LINKS);
  }

  /** Returns whether this user may install here. Only trying tells, on Windows. */
  public boolean isWritable() {
    try {
      Files.delete(Files.createTempFile(Files.createDirectories(folder), ".halfstep", null));
      return true;
    } catch (IOException e) {
      return false;
    }
  }

  /**
   * Installs or upgrades.
   *
   * @param holder the one that has the jars, which may be this one, and must be installed first
   * @param replaced copies that it takes the place of, which are removed
   */
  public void install(Installation holder, List<Installation> replaced) throws IOException {
    List<Path> unedited = uneditedPresets();
    for (Installation other : replaced) {
      unedited.addAll(other.uneditedPresets());
    }
    if (format == PluginFormat.CLAP && equals(holder)) {
      Replacement.replace(resources(), Installation::copyResources);
    }
    Replacement.replace(
        bundle(),
        fresh -> {
          make(fresh, holder);
          for (Installation old : Stream.concat(Stream.of(this), replaced.stream()).toList()) {
            AddedFiles.copy(old, fresh);
          }
        });
    if (format == PluginFormat.VST3) {
      PublishedPresets.publish(this, unedited);
    } else {
      AtomicFile.write(
          PluginFormat.noteOf(library()), PluginFormat.note(holder.resources()).getBytes(UTF_8));
    }
    if (format == PluginFormat.CLAP && !equals(holder)) {
      Replacement.remove(resources());
    }
    // A DAW that found two copies might load the older.
    for (Installation other : replaced) {
      other.removeFiles();
    }
  }

  private void make(Path fresh, Installation holder) throws IOException {
    Replacement.copy(original().bundle(), fresh);
    if (format == PluginFormat.VST3) {
      noteJava(fresh.resolve(PluginFormat.RESOURCES));
    } else if (format == PluginFormat.LV2 && equals(holder)) {
      copyResources(fresh.resolve(bundle().relativize(resources())));
    }
  }

  private static void copyResources(Path to) throws IOException {
    Replacement.copy(original(PluginFormat.VST3).resources(), to);
    noteJava(to);
  }

  /** A DAW started from a desktop has no JAVA_HOME to go by. */
  private static void noteJava(Path resources) throws IOException {
    if (!Files.isDirectory(resources.resolve("runtime"))) {
      Files.writeString(resources.resolve("java-home.txt"), System.getProperty("java.home") + "\n");
    }
  }

  private List<Path> uneditedPresets() throws IOException {
    return format == PluginFormat.VST3 ? PublishedPresets.unedited(this) : new ArrayList<>();
  }

  /** Returns whether it cannot do without another. */
  public boolean dependsOn(Installation other) throws IOException {
    return resourcesInUse().equals(other.resources().normalize());
  }

  /**
   * Removes it, and the factory presets unless another copy uses them.
   *
   * @return where the files now are that the user had put into it
   */
  public List<Path> uninstall() throws IOException {
    List<Path> presets = uneditedPresets();
    List<Path> rescued = AddedFiles.copy(this, Platform.current().settingsFolder());
    removeFiles();
    if (format == PluginFormat.VST3) {
      PublishedPresets.withdraw(presets);
    }
    return rescued;
  }

  private void removeFiles() throws IOException {
    Path own = original(format).bundle();
    if (Files.exists(bundle())
        && Files.exists(own)
        && Files.isSameFile(bundle(), own)
        && !Files.isSymbolicLink(bundle())) {
      throw new IOException("it is this program's own copy; delete the whole folder instead");
    }
    Replacement.remove(bundle());
    if (format == PluginFormat.CLAP) {
      Replacement.remove(resources());
      Files.deleteIfExists(PluginFormat.noteOf(library()));
    }
  }
}
