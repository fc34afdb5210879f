package dev.halfstep.host.command;

import dev.halfstep.host.install.Installation;
import dev.halfstep.preset.Mistake;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code halfstep install}. */
@Command(
    name = "install",
    description = "Put Halfstep.vst3 where DAWs look, with the factory presets, or upgrade it.",
    footer = {"  halfstep install", "  halfstep install --dir ~/plugins"})
public final class InstallCommand implements Runnable {
  @Mixin private FolderOption folder;

  @Override
  public void run() {
    Installation installation = folder.installation();
    try {
      installation.install();
    } catch (FileAlreadyExistsException e) {
      throw new Mistake("cannot install: %s is a file; name a folder", String.valueOf(e.getFile()));
    } catch (IOException e) {
      throw Mistake.of("install in", installation.folder(), e);
    }
    System.out.println(
        "Installed "
            + installation.bundle()
            + "\nIts presets are in "
            + installation.presetFolder()
            + "\nRescan the plug-ins in your DAW.");
  }
}
