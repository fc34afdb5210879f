package dev.halfstep.bridge;

import com.sun.jna.Pointer;
import com.sun.jna.ptr.PointerByReference;
import dev.halfstep.vst3.Application;
import dev.halfstep.vst3.ApplicationTable;
import dev.halfstep.vst3.RunLoop;
import dev.halfstep.vst3.RunLoopTable;
import dev.halfstep.vst3.TimerTable;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;

/** What a host gives {@code initialize}: its name, and perhaps a run loop that a test turns. */
final class HostContext {
  private static final String APPLICATION_ID = "58e595ccdb2d49698b6aaf8c36a664e5";
  private static final String RUN_LOOP_ID = "18c3536697764f1a9c5b83857a871389";

  final Application application = new Application(new ApplicationTable.ByReference());
  final List<Pointer> timers = new ArrayList<>();
  int references;
  private final RunLoop loop = new RunLoop(new RunLoopTable.ByReference());
  private final boolean hasRunLoop;

  HostContext(String name, boolean hasRunLoop) {
    this.hasRunLoop = hasRunLoop;
    application.table.unknown.query = (self, id, result) -> query(id, result);
    application.table.unknown.release = self -> --references;
    application.table.name =
        (self, text) -> {
          text.getPointer().write(0, Hosted.text(name).getPointer().getByteArray(0, 256), 0, 256);
          return 0;
        };
    loop.table.unknown.hold = self -> ++references;
    loop.table.unknown.release = self -> --references;
    loop.table.add_timer = (self, timer, milliseconds) -> timers.add(timer) ? 0 : 1;
    loop.table.remove_timer = (self, timer) -> timers.remove(timer) ? 0 : 1;
    application.write();
    loop.write();
  }

  private int query(Pointer id, PointerByReference result) {
    String hex = HexFormat.of().formatHex(id.getByteArray(0, 16));
    if (!hex.equals(APPLICATION_ID) && !(hasRunLoop && hex.equals(RUN_LOOP_ID))) {
      return -1;
    }
    result.setValue((hex.equals(APPLICATION_ID) ? application : loop).getPointer());
    references++;
    return 0;
  }

  /** Lets the timers tick a few times, on this thread. */
  void idle() {
    for (int tick = 0; tick < 3; tick++) {
      timers.forEach(timer -> Hosted.table(TimerTable::new, timer).tick.apply(timer));
    }
  }
}
