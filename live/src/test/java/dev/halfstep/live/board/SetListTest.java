package dev.halfstep.live.board;

import static dev.halfstep.testing.Checks.assertBelow;
import static dev.halfstep.testing.Checks.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.halfstep.asset.FileKey;
import dev.halfstep.method.Method;
import dev.halfstep.parameter.FootAction;
import dev.halfstep.preset.library.SetList;
import dev.halfstep.support.UserException;
import dev.halfstep.testing.Measure;
import dev.halfstep.testing.Signals;
import dev.halfstep.testing.Sox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SetListTest {
  @TempDir Path folder;

  private Foot with(String lines) throws IOException {
    Files.writeString(folder.resolve("setlist.txt"), lines);
    Foot foot = new Foot(folder);
    foot.setList.poll();
    return foot;
  }

  private void writePreset(String name, String text) throws IOException {
    Files.writeString(
        Files.createDirectories(folder.resolve("presets")).resolve(name + ".halfstep"), text);
  }

  @Test
  void itsNumbersComeFirstAndNextFollowsItsOrder() throws IOException {
    Foot foot = with("7 = Tight Stack # loud\n2 = warm clean\n40 = Bells\n");
    foot.program(2);
    assertEquals("Warm Clean", foot.presets.title());
    List<String> heard = new ArrayList<>();
    for (FootAction action : List.of(FootAction.NEXT, FootAction.NEXT, FootAction.PREVIOUS)) {
      foot.switcher.perform(action);
      heard.add(
          foot.switcher.playing().orElseThrow().entry().program() + " " + foot.presets.title());
    }
    assertEquals(List.of("40 Bells", "7 Tight Stack", "40 Bells"), heard);
    foot.program(21);
    assertEquals(Method.BDF2, foot.controls.settings().method());
    assertContains(
        assertThrows(UserException.class, () -> foot.program(99)).getMessage(), "no program 99");
  }

  @Test
  void aMissingFileIsNamedAtTheStartAndPlaysOnceItIsBack() throws IOException {
    writePreset("Verse", "cabinet = on\ncabinet.file = ../room.wav\n");
    Foot foot = with("0 = Verse\n1 = Nothing\n2 = Crunch\nthree = Bells\n");
    assertContains(
        String.join("\n", foot.said),
        "1 of 3 sounds",
        "Program 0",
        "room.wav",
        "no preset 'Nothing'",
        "setlist.txt:4");
    assertThrows(UserException.class, () -> foot.switcher.perform(FootAction.NEXT));
    assertEquals(1, foot.switcher.neighbour(1).orElseThrow().entry().program());
    Sox.write(folder.resolve("room.wav"), 48_000, new double[] {0.5, 0.25});
    foot.setList.poll();
    Files.delete(folder.resolve("room.wav"));
    foot.program(0);
    assertEquals("room.wav", foot.controls.settings().get(FileKey.CABINET).title());
  }

  @Test
  void aReadySoundIsSwitchedToWithoutMakingAnythingLarge() throws IOException {
    Sox.write(folder.resolve("hall.wav"), 48_000, Signals.noise(0.3, 1, 90_000));
    Files.writeString(folder.resolve("own.cir"), "own\nVin in 0\nR1 in out 2k\nC1 out 0 10n\n");
    writePreset(
        "Own",
        "cabinet = on\ncabinet.file = ../hall.wav\ncustom2 = on\ncustom2.file = ../own.cir\n");
    Foot foot = with("0 = Own\n1 = Tight Stack\n");
    Runnable both = () -> IntStream.of(0, 1).forEach(foot::program);
    both.run();
    long bytes = Measure.allocatedBytes(() -> both);
    assertBelow(1.2e6, (double) bytes, "one such cabinet takes 5 MB");
    foot.program(0);
    assertEquals("own.cir", foot.controls.settings().get(FileKey.CIRCUITS.get(1)).title());
  }

  @Test
  void aSoundThatIsTooHeavyIsNotCalledReadyUntilItFits() throws IOException {
    Foot foot = with("0 = Crunch\n1 = British Crunch\n");
    assertEquals(List.of("The set list is ready: 2 of 2 sounds"), foot.said);
    // Here a step has 50 ns.
    foot.board.prepare(5e6);
    foot.setList.poll();
    assertContains(foot.said.get(1), "1 of 2 sounds ready", "too heavy", "British Crunch");
    assertContains(foot.setList.sounds().get(1).shortfall(), "too heavy");
    foot.board.prepare(48_000);
    foot.setList.poll();
    assertEquals(foot.said.get(0), foot.said.get(2));
  }

  @Test
  void changesKeepEachNumberAndEveryComment() throws IOException {
    Foot foot = with("# First half\n5 = Crunch  # capo 2\n# Encore\n0 = Bells\n");
    SetList list = foot.library.setList();
    list.add("Woolly Fuzz");
    list.move(1, 0);
    list.move(5, 9);
    list.renumber(5, 6);
    assertThrows(UserException.class, () -> list.renumber(6, 0));
    list.remove(0);
    assertEquals(
        "# First half\n1 = Woolly Fuzz\n# Encore\n6 = Crunch  # capo 2\n",
        Files.readString(list.file()));
  }
}
