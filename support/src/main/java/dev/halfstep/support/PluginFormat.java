package dev.halfstep.support;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/**
 * The formats that the plug-in comes in. Each has a copy of one library. The jars, the presets and
 * any runtime are there once, and a note beside each other copy says where.
 */
public enum PluginFormat {
  VST3,
  CLAP,
  LV2;

  /** Where a VST3 bundle has what the formats share. */
  public static final String RESOURCES = "Contents/Resources";

  /** The index for which the LV2's entry point returns the function that {@code doctor} calls. */
  public static final int LV2_DIAGNOSE_INDEX = 0x48530002;

  /** Returns those of a platform. LV2 is for Linux alone. */
  public static List<PluginFormat> on(Platform platform) {
    return platform == Platform.LINUX ? List.of(values()) : List.of(VST3, CLAP);
  }

  /** Returns its name in commands. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Returns its file or bundle in a folder. */
  public Path in(Path folder) {
    return folder.resolve("Halfstep." + key());
  }

  /** Returns the library of its file or bundle. */
  public Path library(Path plugin, Platform platform) {
    return switch (this) {
      case VST3 -> plugin.resolve("Contents").resolve(platform.library());
      case CLAP -> platform == Platform.MACOS ? VST3.library(plugin, platform) : plugin;
      case LV2 -> plugin.resolve("Halfstep.so");
    };
  }

  /** Returns the note beside a library, which {@code platform/resources.c} reads. */
  public static Path noteOf(Path library) {
    return library.resolveSibling(FileNames.of(library) + ".txt");
  }

  /** Returns the text of such a note. */
  public static String note(Path resources) {
    return resources.toString().replace(File.separatorChar, '/') + "\n";
  }
}
