package dev.halfstep.bridge.build;

import dev.halfstep.asset.Asset;
import dev.halfstep.asset.Cabinets;
import dev.halfstep.asset.FileKey;
import dev.halfstep.audio.AudioWriter;
import dev.halfstep.audio.Container;
import dev.halfstep.audio.Encoding;
import dev.halfstep.audio.Format;
import dev.halfstep.audio.Quantizer;
import dev.halfstep.convolution.Loudspeaker;
import dev.halfstep.netlist.spice.FactoryCircuits;
import dev.halfstep.support.AtomicFile;
import dev.halfstep.support.Platform;
import dev.halfstep.support.PluginFormat;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Lays out the CLAP and the LV2 plug-in beside a VST3 bundle that has been built. */
final class OtherFormats {
  private OtherFormats() {}

  /** Makes a plug-in's folder and its note of the resources, and returns where its library goes. */
  static Path layOut(PluginFormat format, Platform platform, Path target) throws IOException {
    Path vst3 = PluginFormat.VST3.in(target);
    Path library = format.library(format.in(target), platform);
    Path folder = Files.createDirectories(library.toAbsolutePath().resolveSibling(""));
    Files.writeString(
        PluginFormat.noteOf(library),
        PluginFormat.note(
            folder.relativize(vst3.toAbsolutePath().resolve(PluginFormat.RESOURCES))));
    return library;
  }

  /** A host with no editor chooses files, so the factory's are there as files too. */
  static void completeLv2(Path bundle) throws IOException {
    Lv2Turtle.write(bundle);
    Path circuits = Files.createDirectories(bundle.resolve(FileKey.CIRCUIT.folder()));
    for (FactoryCircuits.Entry circuit : FactoryCircuits.ALL) {
      Files.writeString(
          circuits.resolve(circuit.name() + extensionOf(FileKey.CIRCUIT)), circuit.text());
    }
    Path cabinets = Files.createDirectories(bundle.resolve(FileKey.CABINET.folder()));
    for (Asset cabinet : FileKey.CABINET.factory()) {
      writeWave(
          cabinets.resolve(cabinet.title() + extensionOf(FileKey.CABINET)),
          Cabinets.decode(cabinet).levelledAt(Loudspeaker.RATE));
    }
  }

  static String extensionOf(FileKey key) {
    return key.isCircuit() ? ".cir" : ".wav";
  }

  private static void writeWave(Path path, double[][] channels) throws IOException {
    Format format =
        new Format(Loudspeaker.RATE, channels.length, Encoding.FLOAT32, channels[0].length, 0);
    try (AtomicFile file = new AtomicFile(path)) {
      AudioWriter writer =
          Container.WAV.writer(file.channel(), format, new Quantizer(format.encoding()));
      writer.write(channels, 0, channels[0].length);
      writer.finish();
      file.commit();
    }
  }
}
