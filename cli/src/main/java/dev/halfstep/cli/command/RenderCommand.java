package dev.halfstep.cli.command;

import dev.halfstep.audio.Encoding;
import dev.halfstep.cli.render.Batch;
import dev.halfstep.cli.render.Cue;
import dev.halfstep.cli.render.Renderer;
import dev.halfstep.parameter.Parameter;
import dev.halfstep.preset.Settings;
import dev.halfstep.preset.library.PresetLibrary;
import dev.halfstep.support.Spelling;
import dev.halfstep.support.UserException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code halfstep render}. */
@Command(
    name = "render",
    description = {
      "Play files through the effect.",
      "It reads WAV, AIFF and FLAC, and writes them by OUT's extension. Rate, channels, length and"
          + " sample format stay as they are."
    },
    footer = {
      "  halfstep render demo riff.wav",
      "  halfstep render guitar.wav out.flac --preset crunch --set clipper.drive=30",
      "  halfstep render guitar.wav out.wav --at 2:method=bdf2 --at 4:preset=bells --tail 1",
      "  halfstep render takes/*.wav rendered/ --preset crunch --set input=auto",
      "  sox in.ogg -t wav - | halfstep render - - | play -"
    })
public final class RenderCommand implements Callable<Integer> {
  private static final double LONGEST_TAIL = 3600;

  @Parameters(
      arity = "1..*",
      paramLabel = "IN... OUT",
      hideParamSyntax = true,
      description =
          "IN is a file, - for a pipe, or demo for a synthesised riff. OUT is a file, -, or a"
              + " folder.")
  private List<String> files;

  @Mixin private SoundOptions sound;

  @Option(
      names = "--at",
      paramLabel = "SECONDS:KEY=VALUE",
      description = "Change a parameter at a time. The key preset switches presets.")
  private List<String> cues = new ArrayList<>();

  @Option(
      names = "--sidechain",
      paramLabel = "FILE",
      description = "The ring's carrier, when ring.source is sidechain.")
  private @Nullable Path sidechain;

  @Option(
      names = "--bits",
      paramLabel = "16|24|32f",
      description = "The samples to write. 16 bits are dithered.")
  private @Nullable String bits;

  @Option(
      names = "--tail",
      paramLabel = "SECONDS",
      description = "Let the sound ring out for this long.")
  private double tail;

  @Override
  public Integer call() throws InterruptedException {
    if (files.size() < 2) {
      throw new UserException("OUT is missing; write halfstep render IN OUT");
    }
    if (tail < 0 || tail > LONGEST_TAIL) {
      throw new UserException(
          "--tail %s is outside its range; use 0 to %.0f seconds", tail, LONGEST_TAIL);
    }
    boolean setsInput = sound.takeAutomaticInput();
    Settings settings = sound.applyTo(Settings.DEFAULT);
    Renderer renderer =
        new Renderer(
            settings,
            setsInput,
            cues.stream()
                .map(text -> Cue.parse(text, PresetLibrary.ofUser(), Terminal::warn))
                .toList(),
            sidechain,
            encoding(),
            tail);
    Batch batch =
        new Batch(
            renderer,
            files.subList(0, files.size() - 1).stream().map(Path::of).toList(),
            files.get(files.size() - 1));
    boolean allWell = batch.run(Terminal::warn, done -> Terminal.progress("rendering", done));
    Terminal.status("");
    if (allWell
        && sidechain != null
        && cues.isEmpty()
        && !(settings.isOn(Parameter.RING) && settings.isOn(Parameter.RING_SOURCE))) {
      Terminal.warn("the side-chain was not used; add --set ring=on --set ring.source=sidechain");
    }
    return allWell ? 0 : 2;
  }

  private @Nullable Encoding encoding() {
    return bits == null
        ? null
        : switch (bits.toLowerCase(Locale.ROOT)) {
          case "16" -> Encoding.INT16;
          case "24" -> Encoding.INT24;
          case "32f" -> Encoding.FLOAT32;
          default ->
              throw new UserException(
                  "--bits %s is not supported; use 16, 24 or 32f", Spelling.quote(bits));
        };
  }
}
