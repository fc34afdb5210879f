package dev.halfstep.bridge;

import static dev.halfstep.vst3.Vst3Library.VST_OFFLINE;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.sun.jna.Memory;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import com.sun.jna.Structure;
import com.sun.jna.ptr.LongByReference;
import com.sun.jna.ptr.PointerByReference;
import com.sun.jna.ptr.ShortByReference;
import dev.halfstep.parameter.Parameter;
import dev.halfstep.preset.FactoryPresets;
import dev.halfstep.preset.Settings;
import dev.halfstep.preset.VstPreset;
import dev.halfstep.support.Platform;
import dev.halfstep.testing.Checkout;
import dev.halfstep.testing.Signals;
import dev.halfstep.vst3.BusBuffers;
import dev.halfstep.vst3.ComponentTable;
import dev.halfstep.vst3.ControllerTable;
import dev.halfstep.vst3.FactoryTable;
import dev.halfstep.vst3.Handler;
import dev.halfstep.vst3.HandlerTable;
import dev.halfstep.vst3.ProcessData;
import dev.halfstep.vst3.ProcessSetup;
import dev.halfstep.vst3.ProcessorTable;
import java.lang.ref.Reference;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** An instance of the built plug-in in this JVM, driven through the generated bindings. */
@SuppressWarnings("ReachabilityFenceUsage")
final class Hosted implements AutoCloseable {
  static final int RATE = 48_000;
  private static final NativeLibrary LIBRARY =
      NativeLibrary.getInstance(
          Checkout.bundle().resolve("Contents").resolve(Platform.current().library()).toString());

  final HostContext context;
  final Pointer self;
  final Pointer audio;
  final Pointer edit;
  final ComponentTable component;
  final ProcessorTable processor;
  final ControllerTable controller;

  /** Each call of restartComponent, and the thread that made it. */
  final BlockingQueue<Map.Entry<Integer, Thread>> restarts = new LinkedBlockingQueue<>();

  HostChanges reported = new HostChanges();
  boolean doubles = true;
  int mode;
  int outputs = -1;
  long silentFlags;
  private final Handler handler = new Handler(new HandlerTable.ByReference());
  private final List<Pointer> held = new ArrayList<>();

  // On a busy machine Java takes longer to start than an activation waits. An offline block waits.
  static {
    try (Hosted first = new Hosted()) {
      first.mode = VST_OFFLINE;
      first.activate(1).process(new double[1]);
    }
  }

  Hosted() {
    this(new HostContext("A test", true));
  }

  Hosted(HostContext context) {
    this.context = context;
    Pointer factory = LIBRARY.getFunction("GetPluginFactory").invokePointer(new Object[0]);
    PointerByReference made = new PointerByReference();
    assertEquals(
        0,
        table(FactoryTable::new, factory)
            .create
            .apply(factory, id(VstPreset.CLASS_ID), id("E831FF31F2D54301928EBBEE25697802"), made));
    self = made.getValue();
    held.add(self);
    component = table(ComponentTable::new, self);
    assertEquals(0, component.initialize.apply(self, context.application.getPointer()));
    audio = query("42043F99B7DA453CA569E79D9AAEC33D");
    edit = query("DCD7BBE37742448DA874AACC979C759E");
    processor = table(ProcessorTable::new, audio);
    controller = table(ControllerTable::new, edit);
    handler.table.unknown.hold = it -> 1;
    handler.table.unknown.release = it -> 1;
    handler.table.restart =
        (it, reasons) -> restarts.add(Map.entry(reasons, Thread.currentThread())) ? 0 : 1;
    controller.set_handler.apply(edit, handler);
  }

  static <T extends Structure> T table(Function<Pointer, T> type, Pointer object) {
    T table = type.apply(object.getPointer(0));
    table.read();
    return table;
  }

  private static Memory id(String hex) {
    Memory id = new Memory(16);
    id.write(0, HexFormat.of().parseHex(hex), 0, 16);
    return id;
  }

  Pointer query(String hex) {
    PointerByReference found = new PointerByReference();
    assertEquals(0, component.unknown.query.apply(self, id(hex), found));
    held.add(found.getValue());
    return found.getValue();
  }

  static ShortByReference text(String content) {
    ShortByReference text = new ShortByReference();
    text.setPointer(new Memory(256));
    text.getPointer()
        .write(0, Arrays.copyOf(content.getBytes(StandardCharsets.UTF_16LE), 256), 0, 256);
    return text;
  }

  static String string(short[] text) {
    return IntStream.range(0, text.length)
        .map(i -> text[i])
        .takeWhile(c -> c != 0)
        .mapToObj(Character::toString)
        .collect(Collectors.joining());
  }

  String toText(int id, double position) {
    ShortByReference text = text("");
    assertEquals(0, controller.to_text.apply(edit, id, position, text));
    return string(text.getPointer().getShortArray(0, 128));
  }

  boolean arrange(long input, long sidechain, long output) {
    LongByReference inputs = new LongByReference();
    inputs.setPointer(new Memory(16));
    inputs.getPointer().write(0, new long[] {input, sidechain}, 0, 2);
    return processor.set_arrangements.apply(audio, inputs, 2, new LongByReference(output), 1) == 0;
  }

  Hosted with(String... assignments) {
    Settings settings = Settings.DEFAULT.with(assignments);
    Parameter.ALL.forEach(
        p -> controller.set_position.apply(edit, p.id(), p.range().position(settings.get(p))));
    return this;
  }

  /** Picks a factory preset as a program, as a host's menu does. */
  void pick(int preset) {
    controller.set_position.apply(edit, VstPreset.PROGRAM_ID, program(preset));
  }

  static double program(int preset) {
    return (preset + 1.0) / FactoryPresets.PROGRAMS.size();
  }

  double value(Parameter parameter) {
    return parameter.range().valueAt(controller.get_position.apply(edit, parameter.id()));
  }

  Hosted activate(int maxFrames) {
    component.set_active.apply(self, (byte) 0);
    assertEquals(
        0, processor.setup.apply(audio, new ProcessSetup(mode, doubles ? 1 : 0, maxFrames, RATE)));
    assertEquals(0, component.set_active.apply(self, (byte) 1));
    assertEquals(0, processor.set_processing.apply(audio, (byte) 1));
    return this;
  }

  byte[] state() {
    HostStream out = new HostStream();
    assertEquals(0, component.get_state.apply(self, out.stream));
    return out.written();
  }

  boolean restore(byte[] state) {
    HostStream in = new HostStream(state);
    boolean accepted = component.set_state.apply(self, in.stream) == 0;
    Reference.reachabilityFence(in);
    return accepted;
  }

  /** Sends changes in a call with no samples and no buses. */
  void flush(HostChanges changes) {
    call(new ProcessData(), changes);
  }

  double[][] process(double[]... input) {
    return process(new HostChanges(), new double[0][], input);
  }

  /** Outputs share the inputs' memory. A side-chain of no channels is a bus with null pointers. */
  double[][] process(HostChanges changes, double[][] sidechain, double[]... input) {
    int frames = input[0].length;
    List<Memory> rows =
        IntStream.range(0, outputs < 0 ? input.length : outputs)
            .mapToObj(c -> row(input[c % input.length]))
            .toList();
    List<Memory> carriers = Arrays.stream(sidechain).map(this::row).toList();
    ProcessData data = new ProcessData();
    data.frames = frames;
    data.inputs = new BusBuffers.ByReference();
    BusBuffers[] buses = (BusBuffers[]) data.inputs.toArray(2);
    fill(buses[0], rows.subList(0, input.length));
    fill(buses[1], carriers);
    data.outputs = new BusBuffers.ByReference();
    data.outputs.silent = -1;
    fill(data.outputs, rows);
    data.input_count = 2;
    data.output_count = 1;
    call(data, changes);
    Reference.reachabilityFence(carriers);
    Reference.reachabilityFence(buses);
    silentFlags = data.outputs.silent;
    return rows.stream()
        .map(row -> Signals.of(frames, i -> doubles ? row.getDouble(8L * i) : row.getFloat(4L * i)))
        .toArray(double[][]::new);
  }

  private void call(ProcessData data, HostChanges changes) {
    data.mode = mode;
    data.sample_type = doubles ? 1 : 0;
    data.changes_in = changes.changes;
    data.changes_out = reported.changes;
    assertEquals(0, processor.process.apply(audio, data));
    Reference.reachabilityFence(changes);
  }

  private Memory row(double[] samples) {
    Memory row = new Memory(8L * samples.length + 8);
    for (int i = 0; i < samples.length; i++) {
      if (doubles) {
        row.setDouble(8L * i, samples[i]);
      } else {
        row.setFloat(4L * i, (float) samples[i]);
      }
    }
    return row;
  }

  private static void fill(BusBuffers bus, List<Memory> rows) {
    bus.channels = rows.isEmpty() ? 2 : rows.size();
    bus.samples = new PointerByReference();
    bus.samples.setPointer(new Memory(16));
    bus.samples.getPointer().write(0, Arrays.copyOf(rows.toArray(new Pointer[0]), 2), 0, 2);
    bus.write();
  }

  @Override
  public void close() {
    component.terminate.apply(self);
    assertEquals(List.of(), context.timers);
    assertEquals(0, context.references);
    int left = held.size();
    for (Pointer facet : held) {
      assertEquals(--left, component.unknown.release.apply(facet));
    }
  }
}
