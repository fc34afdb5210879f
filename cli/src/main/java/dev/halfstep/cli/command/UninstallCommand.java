package dev.halfstep.cli.command;

import dev.halfstep.cli.install.Installation;
import dev.halfstep.support.PluginFormat;
import dev.halfstep.support.Spelling;
import dev.halfstep.support.UserException;
import java.io.IOException;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code halfstep uninstall}. */
@Command(
    name = "uninstall",
    description = "Remove the plug-in. Your own presets and settings stay.",
    footer = {"  halfstep uninstall", "  halfstep uninstall --format clap"})
public final class UninstallCommand implements Runnable {
  @Mixin private FolderOption folder;

  @Override
  public void run() {
    List<PluginFormat> formats = folder.formats();
    List<Installation> present = folder.present();
    List<Installation> going =
        present.stream().filter(each -> formats.contains(each.format())).toList();
    List<Installation> staying = present.stream().filter(each -> !going.contains(each)).toList();
    for (Installation installation : going) {
      try {
        // The others first get a copy of the jars that it holds.
        if (!staying.isEmpty() && staying.get(0).dependsOn(installation)) {
          staying.forEach(each -> InstallCommand.install(each, staying.get(0), List.of()));
        }
        installation
            .uninstall()
            .forEach(
                file -> System.out.println(Spelling.printable("Your file is kept as " + file)));
      } catch (IOException e) {
        throw UserException.of("remove", installation.bundle(), e);
      }
      System.out.println("Removed " + installation.bundle());
    }
    System.out.println(
        going.isEmpty()
            ? "Nothing is installed at " + folder.places(formats.get(0)).get(0).bundle()
            : "Your own presets and settings are kept.");
  }
}
