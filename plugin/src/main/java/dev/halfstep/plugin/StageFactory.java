package dev.halfstep.plugin;

import dev.halfstep.asset.Asset;
import dev.halfstep.asset.Circuits;
import dev.halfstep.asset.FileKey;
import dev.halfstep.circuit.DiodeClipper;
import dev.halfstep.netlist.kernel.Compiled;
import dev.halfstep.parameter.Parameter;
import dev.halfstep.parameter.Slot;
import dev.halfstep.preset.Settings;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Makes one processor's stages and cabinets, on the thread that chooses their files. All but {@link
 * #offered} is under the locks of the controls.
 */
final class StageFactory {
  /** The sets of stages before this one are for the two chains of a cross-fade. */
  static final int REFERENCE_SIDE = 2;

  private static final int SIDES = REFERENCE_SIDE + 1;

  /**
   * All that is made, which the audio thread takes over whole.
   *
   * @param cabinets none until one is needed
   * @param stages for each chain, a stage of every kind, in the same order
   */
  record PreparedStages(Cabinet.@Nullable Pair cabinets, List<List<Stage>> stages) {
    @Nullable Cabinet cabinet(Targets targets) {
      if (cabinets == null || !targets.isOn(Parameter.CABINET)) {
        return null;
      }
      return targets.isOn(Parameter.CABINET_TRIM) ? cabinets.trimmed() : cabinets.whole();
    }

    /** Returns whether it has something new that is switched on. */
    boolean isHeardAfter(PreparedStages old, Targets targets) {
      boolean heard = cabinet(targets) != old.cabinet(targets);
      for (int i = 0; i < stages.get(0).size(); i++) {
        Stage stage = stages.get(0).get(i);
        heard |= stage.isWanted(targets) && !old.stages.get(0).contains(stage);
      }
      return heard;
    }
  }

  /**
   * Settings, and the stages that are made for them.
   *
   * @param serial how many offers came before it
   * @param loads how many of those were presets
   */
  record Offer(Settings settings, PreparedStages prepared, int serial, int loads) {}

  private record CircuitFile(Slot slot, Asset file) {}

  private record CabinetFiles(Asset first, Asset second) {
    static CabinetFiles of(Settings settings) {
      return new CabinetFiles(settings.get(FileKey.CABINET), settings.get(FileKey.CABINET_2));
    }
  }

  private final Workspace space;
  private final boolean live;
  private final CostMeter.Maker meters;
  private final List<List<Stage>> builtIn;

  /** What is in use or kept ready. A circuit has a stage for each side. */
  private final Map<CircuitFile, List<Stage>> circuits = new HashMap<>();

  private final Map<CabinetFiles, Cabinet.Pair> cabinets = new HashMap<>();
  private final Map<Slot, List<Stage>> slots = new LinkedHashMap<>();
  private PreparedStages made;
  private volatile Offer offered;

  /** Live, any switch may be turned on by the audio thread, so all is made and warmed up ahead. */
  StageFactory(Workspace space, boolean live, CostMeter.Maker meters) {
    this.meters = meters;
    this.space = space;
    this.live = live;
    builtIn = Stream.generate(this::builtInStages).limit(SIDES).toList();
    made = new PreparedStages(null, builtIn);
    offered = new Offer(Settings.DEFAULT, made, 0, 0);
  }

  private List<Stage> builtInStages() {
    return List.of(
        new ClipperStage(space, DiodeClipper.PAIR),
        new ClipperStage(space, DiodeClipper.SINGLE),
        new RingStage(space),
        new Korg35Stage(space));
  }

  /** Makes what is new of a sound's cabinets and circuits, or refuses it. */
  void make(Settings settings) {
    Map<Slot, List<Stage>> due = new LinkedHashMap<>();
    Parameter.SLOTS.stream()
        .filter(slot -> live || settings.isOn(slot.footswitch()))
        .forEach(slot -> due.put(slot, stagesOf(slot, settings)));
    Cabinet.Pair pair =
        live || settings.isOn(Parameter.CABINET) ? cabinetsOf(settings) : made.cabinets();
    slots.putAll(due);
    made =
        new PreparedStages(
            pair,
            IntStream.range(0, SIDES)
                .mapToObj(
                    side ->
                        Stream.concat(
                                builtIn.get(side).stream(),
                                slots.values().stream().map(own -> own.get(side)))
                            .toList())
                .toList());
  }

  /** Makes all that a sound needs, ahead of time. */
  void makeAhead(Settings sound) {
    Parameter.SLOTS.forEach(slot -> stagesOf(slot, sound));
    cabinetsOf(sound);
  }

  private Cabinet.Pair cabinetsOf(Settings settings) {
    return cabinets.computeIfAbsent(
        CabinetFiles.of(settings),
        files -> Cabinet.Pair.of(files.first(), files.second(), space.sampleRate));
  }

  private List<Stage> stagesOf(Slot slot, Settings settings) {
    return circuits.computeIfAbsent(
        new CircuitFile(slot, settings.get(FileKey.of(slot))),
        key -> {
          Compiled circuit = Circuits.compile(key.file());
          if (live) {
            circuit.timer().warmUp(() -> true);
          }
          CostMeter meter = meters.make(space, circuit.timer());
          return Stream.<Stage>generate(() -> new CustomStage(space, slot, circuit, meter))
              .limit(SIDES)
              .toList();
        });
  }

  /** Returns how a sound that is kept ready would fit now. */
  BoardFit forecast(Settings sound) {
    BoardFit fit = new BoardFit(space);
    fit.fit(
        new Targets(sound),
        Stream.concat(
                builtIn.get(0).stream(),
                Parameter.SLOTS.stream()
                    .filter(slot -> sound.isOn(slot.footswitch()))
                    .map(slot -> stagesOf(slot, sound).get(0)))
            .toList());
    return fit;
  }

  /** Offers settings with what was made last, which must have been made for them. */
  void offerMade(Settings settings, boolean isPreset) {
    offered = new Offer(settings, made, offered.serial + 1, offered.loads + (isPreset ? 1 : 0));
  }

  /** Offers other values with the same stages. */
  void offerValues(Settings settings) {
    offered = new Offer(settings, offered.prepared, offered.serial + 1, offered.loads);
  }

  /** Lets go of all that none of some sounds has. */
  void keepOnly(List<Settings> kept) {
    circuits
        .keySet()
        .removeIf(
            key ->
                kept.stream()
                    .noneMatch(sound -> sound.get(FileKey.of(key.slot())).equals(key.file())));
    cabinets.keySet().retainAll(kept.stream().map(CabinetFiles::of).toList());
  }

  /** Audio thread. */
  Offer offered() {
    return offered;
  }
}
