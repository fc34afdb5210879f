package dev.halfstep.cli.command;

import dev.halfstep.asset.Asset;
import dev.halfstep.asset.Circuits;
import dev.halfstep.cli.plot.SchematicFile;
import dev.halfstep.measure.analysis.NetlistCheck;
import dev.halfstep.spice.io.NgspiceText;
import dev.halfstep.support.ReadFiles;
import dev.halfstep.support.Spelling;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code halfstep check}. */
@Command(
    name = "check",
    description =
        "Read a netlist or a drawing, and print its input, output, knobs, operating point and CPU"
            + " cost, or what is wrong with it.",
    footer = "  halfstep check fuzz")
public final class CheckCommand implements Runnable {
  @Parameters(paramLabel = "FILE", description = "A netlist or a drawing, by its path or name.")
  private String name;

  @Option(names = "--json", description = "Print JSON in place of the tables.")
  private boolean json;

  @Option(
      names = "--netlist",
      description = "Print the SPICE that it became, in place of the tables.")
  private boolean netlist;

  @Option(
      names = "--plot",
      paramLabel = "FILE.png|svg",
      description = "Draw a drawing, with each node's voltage at rest.")
  private @Nullable Path plot;

  @Mixin private ChoiceOptions choices;

  @Override
  public void run() {
    Asset circuit = CircuitOptions.read(choices.after(name));
    if (plot != null) {
      ReadFiles.refuseAsOutput(plot);
      SchematicFile.write(circuit, plot);
    }
    if (netlist) {
      System.out.print(Spelling.printableLines(NgspiceText.of(Circuits.document(circuit))));
    } else {
      ReportText.print(NetlistCheck.of(Circuits.decode(circuit)), json);
    }
  }
}
