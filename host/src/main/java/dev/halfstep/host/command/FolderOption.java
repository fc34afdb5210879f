package dev.halfstep.host.command;

import dev.halfstep.host.install.Installation;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flag that says where the plug-in is. */
final class FolderOption {
  @Option(
      names = "--dir",
      paramLabel = "DIR",
      description = "The folder of Halfstep.vst3, if not the one where your DAWs look.")
  private @Nullable Path folder;

  Installation installation() {
    return Installation.in(folder);
  }
}
