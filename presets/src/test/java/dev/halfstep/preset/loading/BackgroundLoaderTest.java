package dev.halfstep.preset.loading;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.halfstep.asset.Asset;
import dev.halfstep.asset.FileKey;
import dev.halfstep.preset.Adjustable;
import dev.halfstep.preset.Settings;
import dev.halfstep.preset.library.PresetLibrary;
import dev.halfstep.preset.selection.PresetSelection;
import dev.halfstep.support.UserException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BackgroundLoaderTest {
  private final List<String> said = new ArrayList<>();
  private final BlockingQueue<Runnable> finished = new LinkedBlockingQueue<>();
  private final Semaphore disk = new Semaphore(0);
  private volatile Settings settings = Settings.DEFAULT;

  private final Adjustable effect =
      new Adjustable() {
        @Override
        public Settings settings() {
          return settings;
        }

        @Override
        public void load(UnaryOperator<Settings> change) {
          settings = change.apply(settings);
        }
      };

  private final BackgroundLoader loader = new BackgroundLoader(effect, finished::add, said::add);

  /** Starts a load that also sets Mix and Output, and is held up until the disk is released. */
  private void start(String name, boolean slow) {
    Asset file = FileKey.CIRCUIT.parse(name);
    loader.start(
        name,
        FileKey.CIRCUITS,
        () -> {
          disk.acquireUninterruptibly(slow ? 1 : 0);
          return new BackgroundLoader.Reading(
              List.of(file),
              now -> now.with(FileKey.CIRCUIT, file).with("mix=10", "output=-3"),
              () -> said.add(name));
        });
  }

  private void finishOne() throws InterruptedException {
    finished.take().run();
  }

  @Test
  void aLoadShowsItselfAndKeepsWhatIsChangedMeanwhile() throws InterruptedException {
    start("Fuzz", true);
    assertEquals("Loading Fuzz…", loader.status());
    effect.load(now -> now.with("mix=70"));
    disk.release();
    finishOne();
    assertEquals("", loader.status());
    assertEquals(Settings.DEFAULT.with("custom.file=Fuzz", "mix=70", "output=-3"), settings);
  }

  @Test
  void aLoadGivesWayToTheNext() throws InterruptedException {
    start("Fuzz", true);
    start("Wah", false);
    finishOne();
    disk.release();
    finishOne();
    assertEquals(List.of("Wah"), said);
    assertEquals("Wah", settings.get(FileKey.CIRCUIT).title());
  }

  @Test
  void aMistakeIsToldAndChangesNothing() throws InterruptedException {
    loader.start(
        "gone",
        FileKey.CIRCUITS,
        () -> {
          throw new UserException("it is gone");
        });
    finishOne();
    assertEquals(List.of("it is gone"), said);
    assertEquals(Settings.DEFAULT, settings);
    assertFalse(loader.isBusy());
  }

  @ParameterizedTest
  @ValueSource(strings = {"Crunch", "Germanium Fuzz"})
  void aPedalThatIsStillLoadingDoesNotLandInTheNextPreset(String name, @TempDir Path folder)
      throws InterruptedException {
    PresetLibrary library = new PresetLibrary(folder);
    PresetSelection selection = new PresetSelection(effect, library, finished::add, said::add);
    selection
        .loader()
        .start(
            "Wah",
            List.of(FileKey.CIRCUITS.get(2)),
            () -> new BackgroundLoader.Reading(List.of(), now -> now.with("custom3=on"), () -> {}));
    Runnable wah = finished.take();
    selection.load(library.named(name));
    wah.run();
    while (selection.loader().isBusy()) {
      finishOne();
    }
    assertEquals(library.named(name).applyTo(Settings.DEFAULT), settings);
  }
}
