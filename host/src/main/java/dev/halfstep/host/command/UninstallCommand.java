package dev.halfstep.host.command;

import dev.halfstep.host.install.Installation;
import dev.halfstep.preset.Mistake;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code halfstep uninstall}. */
@Command(
    name = "uninstall",
    description = "Remove the plug-in. Your own presets and settings stay.",
    footer = "  halfstep uninstall")
public final class UninstallCommand implements Runnable {
  @Mixin private FolderOption folder;

  @Override
  public void run() {
    Installation installation = folder.installation();
    try {
      System.out.println(
          installation.uninstall()
              ? "Removed " + installation.bundle() + "\nYour own presets and settings are kept."
              : "Nothing is installed at " + installation.bundle());
    } catch (IOException e) {
      throw Mistake.of("remove", installation.bundle(), e);
    }
  }
}
