package dev.halfstep.asset;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.halfstep.netlist.kernel.Compiled;
import dev.halfstep.netlist.kernel.LoadedCircuit;
import dev.halfstep.netlist.spice.Deck;
import dev.halfstep.netlist.spice.FactoryCircuits;
import dev.halfstep.parameter.Parameter;
import dev.halfstep.parameter.Slot;
import dev.halfstep.support.UserException;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** The factory circuits, and any circuit as the content of a {@link Asset}: a netlist in UTF-8. */
public final class Circuits {
  /** The first is the default. Its knobs are all at 50 %, as the parameters' defaults are. */
  static final List<Asset> FACTORY =
      FactoryCircuits.ALL.stream()
          .map(entry -> Asset.of(entry.name(), "", entry.text().getBytes(UTF_8)))
          .toList();

  /** A circuit and its code last as long as a sound has their file. */
  private static final Map<Asset, LoadedCircuit> READ =
      Collections.synchronizedMap(new WeakHashMap<>());

  private Circuits() {}

  /** Returns a deck as a file that needs no other, or refuses it with its line. */
  static Asset encode(String reference, Supplier<Deck> source) {
    try {
      Deck deck = source.get();
      LoadedCircuit loaded = new LoadedCircuit(deck);
      String remark =
          loaded.parsed().warnings().stream()
              .limit(3)
              .map(warning -> deck.drawing().isPresent() ? Drawings.brief(warning) : warning)
              .collect(Collectors.joining("; "));
      int more = loaded.parsed().warnings().size() - 3;
      Asset file =
          Asset.of(
              reference,
              remark + (more > 0 ? "; and " + more + " more" : ""),
              (loaded.parsed().text()
                      + deck.drawing()
                          .map(
                              drawing ->
                                  Drawings.comments(drawing.figure(), loaded.parsed().warnings()))
                          .orElse(""))
                  .getBytes(UTF_8));
      READ.putIfAbsent(file, loaded);
      return file;
    } catch (IllegalArgumentException e) {
      throw refusal(e);
    }
  }

  /**
   * Returns the circuit in a file, which may have come from anybody's project. Not the audio
   * thread.
   */
  public static LoadedCircuit decode(Asset file) {
    LoadedCircuit known = READ.get(file);
    return known != null ? known : read(file);
  }

  /** Threads that start side by side all need the default circuit, and only one reads it. */
  private static LoadedCircuit read(Asset file) {
    synchronized (file) {
      LoadedCircuit loaded = READ.get(file);
      if (loaded == null) {
        try {
          loaded =
              new LoadedCircuit(
                  Deck.parseStored(UTF_8.decode(file.content()).toString(), file.title()));
        } catch (IllegalArgumentException e) {
          throw refusal(e);
        }
        READ.put(file, loaded);
      }
      return loaded;
    }
  }

  /** Returns the same, compiled. */
  public static Compiled compile(Asset file) {
    try {
      return decode(file).compiled();
    } catch (IllegalArgumentException e) {
      throw refusal(e);
    }
  }

  private static UserException refusal(IllegalArgumentException errors) {
    return new UserException(String.valueOf(errors.getMessage()).lines().toList());
  }

  /** Returns where a circuit has each of the knobs, in percent. Those that it lacks are at 50. */
  static Map<Parameter, Double> knobs(Asset file, Slot slot) {
    Map<Parameter, Double> values = new LinkedHashMap<>();
    slot.knobs().forEach(knob -> values.put(knob, knob.initial()));
    SlotControl.of(slot, file).forEach(control -> values.put(control.parameter(), control.home()));
    return values;
  }
}
