package dev.halfstep.preset;

import java.nio.file.Path;

/** The operating systems, and where each keeps presets and plug-ins. */
public enum Platform {
  LINUX,
  MACOS,
  WINDOWS;

  /** Returns the one that this program runs on. Any other Unix counts as Linux. */
  public static Platform current() {
    String name = System.getProperty("os.name", "");
    return name.startsWith("Windows") ? WINDOWS : name.startsWith("Mac") ? MACOS : LINUX;
  }

  /** Returns the native library's path below a bundle's {@code Contents}. */
  public String library() {
    boolean arm = System.getProperty("os.arch", "").equals("aarch64");
    return switch (this) {
      case LINUX -> (arm ? "aarch64" : "x86_64") + "-linux/Halfstep.so";
      case MACOS -> "MacOS/Halfstep";
      case WINDOWS -> (arm ? "arm64" : "x86_64") + "-win/Halfstep.vst3";
    };
  }

  /** Returns the folder of the user's presets and settings. */
  public Path settingsFolder() {
    return switch (this) {
      case LINUX -> folder("XDG_CONFIG_HOME", ".config").resolve("halfstep");
      case MACOS -> home().resolve("Library/Application Support/Halfstep");
      case WINDOWS -> folder("APPDATA", "AppData/Roaming").resolve("Halfstep");
    };
  }

  /** Returns the folder in which DAWs look for this user's plug-ins. */
  public Path pluginFolder() {
    return switch (this) {
      case LINUX -> home().resolve(".vst3");
      case MACOS -> home().resolve("Library/Audio/Plug-Ins/VST3");
      case WINDOWS -> folder("LOCALAPPDATA", "AppData/Local").resolve("Programs/Common/VST3");
    };
  }

  /** Returns the folder in which DAWs look for Halfstep's {@code .vstpreset} files. */
  public Path dawPresetFolder() {
    String presets =
        switch (this) {
          case LINUX -> ".vst3/presets";
          case MACOS -> "Library/Audio/Presets";
          case WINDOWS -> "Documents/VST3 Presets";
        };
    return home().resolve(presets).resolve("Halfstep/Halfstep");
  }

  /**
   * Returns the user's home. DAWs go by the variable, where Java's own property goes by the
   * account.
   */
  public Path home() {
    String named = System.getenv(this == WINDOWS ? "USERPROFILE" : "HOME");
    return Path.of(named == null || named.isEmpty() ? System.getProperty("user.home") : named);
  }

  private Path folder(String variable, String belowHome) {
    String named = System.getenv(variable);
    return named == null || named.isEmpty() ? home().resolve(belowHome) : Path.of(named);
  }
}
