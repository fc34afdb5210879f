package dev.halfstep.store;

import dev.halfstep.audio.AudioFiles;
import dev.halfstep.audio.AudioReader;
import dev.halfstep.audio.Format;
import dev.halfstep.preset.Cabinets;
import dev.halfstep.preset.Mistake;
import dev.halfstep.preset.SoundFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Reads an impulse response from any audio file. */
final class CabinetReader {
  /** More than this is a recording that was picked by mistake. */
  private static final int HUGE_SECONDS = 60;

  private static final int HUGE_MEGABYTES = 400;

  private CabinetReader() {}

  static SoundFile read(Path file, String reference) {
    try (AudioReader reader = AudioFiles.open(file)) {
      Format format = reader.format();
      if (format.channels() > 2) {
        throw new Mistake("it has %d channels; use a mono or a stereo file", format.channels());
      }
      if (Files.size(file) > HUGE_MEGABYTES * 1_000_000L) {
        throw new Mistake("it is over %d MB, too huge for an impulse response", HUGE_MEGABYTES);
      }
      double[][] kept = reader.readAll(Cabinets.LONGEST_SECONDS * format.rate());
      boolean cut = skipRest(reader, kept[0].length);
      byte[] content = Cabinets.encode(format.rate(), kept);
      String damage = reader.warning().orElse("");
      String remark = cut ? "cut to " + Cabinets.LONGEST_SECONDS + " s" : damage;
      return SoundFile.of(reference, remark.replace("the input ", "it "), content);
    } catch (IOException e) {
      throw Mistake.of("read the cabinet", file, e);
    } catch (Mistake e) {
      throw new Mistake("cannot use %s as a cabinet: %s", file, e.getMessage());
    }
  }

  /** Returns whether there was any. A header's length cannot be relied on, and may be missing. */
  private static boolean skipRest(AudioReader reader, int framesRead) throws IOException {
    int rate = reader.format().rate();
    double[][] second = new double[reader.format().channels()][rate];
    long frames = framesRead;
    for (int got = rate; got == rate; frames += got) {
      got = reader.read(second, rate);
      if (frames + got > (long) HUGE_SECONDS * rate) {
        throw new Mistake("it is over %d s long, too huge for an impulse response", HUGE_SECONDS);
      }
    }
    return frames > framesRead;
  }
}
