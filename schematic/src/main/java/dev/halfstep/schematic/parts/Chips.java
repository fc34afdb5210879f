package dev.halfstep.schematic.parts;

import dev.halfstep.schematic.drawing.DrawnValues;
import dev.halfstep.spice.syntax.Numbers;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * Writes op-amps and other analog chips as subcircuits. None draws its load's current from the
 * supply.
 */
public final class Chips {
  /** Holds the node {@code pole} so far inside the supply. A diode drops 0.6 V of that. */
  private static final String RAILS =
      """
      Vtop high top {%s+0.6}
      Vbottom bottom low {%s+0.6}
      Dtop pole top clamp
      Dbottom bottom pole clamp
      .model clamp D(IS=1e-14)\
      """;

  /** One pole, on 30 pF, and an output resistance. */
  private static final String POLE =
      """
      Rpole pole 0 {%s/(188.5p*gbw)}
      Cpole pole 0 30p
      Gout 0 out pole 0 {1/%2$s}
      Rout out 0 {%2$s}\
      """;

  private Chips() {}

  static List<String> subcircuit(LibraryPart part, String name) {
    String header = ".subckt " + name + " " + String.join(" ", part.pins());
    return switch (part.family()) {
      case "opamp" -> opAmp(name, part.figures());
      case "ideal-opamp" ->
          DrawnValues.lines(
              "%s params: aol=%s gbw=%s\nGin 0 pole plus minus {188.5p*gbw}\n%s\n.ends",
              header, part.get("avol"), part.get("gbw"), POLE.formatted("aol", "1"));
      case "ota", "buffered-ota" -> transconductor(part, header);
      case "inverter" -> inverter(part, header);
      case "power-amp" -> powerAmplifier(part, header);
      default -> regulator(part, header);
    };
  }

  /**
   * Returns an op-amp with the figures avol, gbw, rin and rout. It has a limit of speed if they
   * have a slew, and rails if they have top and bottom, the volts that its output stays from them.
   */
  public static List<String> opAmp(String name, Map<String, Double> figures) {
    String parameters =
        new TreeMap<>(figures)
            .entrySet().stream()
                .map(each -> each.getKey() + "=" + Numbers.format(each.getValue()))
                .collect(Collectors.joining(" "));
    String input =
        figures.containsKey("slew")
            ? "Bin 0 pole I={30p*slew}*tanh(V(plus,minus)*{6.283*gbw/slew})"
            : "Gin 0 pole plus minus {188.5p*gbw}";
    String rails =
        figures.containsKey("top") ? RAILS.formatted("top+rail", "bottom+rail") + "\n" : "";
    return DrawnValues.lines(
        ".subckt %s plus minus high low out params: %s rail=0\n"
            + "Rin plus minus {rin}\n"
            + "%s\n"
            + "%s\n"
            + "%s.ends",
        name, parameters, input, POLE.formatted("avol", "rout"), rails);
  }

  /** Its bias pin is one or two junctions above the lower rail. */
  private static List<String> transconductor(LibraryPart part, String header) {
    String extras =
        """
        Dplus diodes plus junction
        Dminus diodes minus junction
        Qfirst high bufferin middle buffer
        Qsecond high middle bufferout buffer
        Rmiddle middle bufferout 10meg
        .model buffer NPN(IS=1e-14 BF=150)
        .model junction D(IS=1e-14)
        """;
    boolean buffered = part.family().equals("buffered-ota");
    return DrawnValues.lines(
        """
        %s
        Vbias bias mirror 0
        Dbias mirror low mirror
        .model mirror D(IS=1e-14 N=%s)
        Rin plus minus 200k
        Bout 0 pole I=I(Vbias)*tanh(V(plus,minus)*%s)
        Rout pole 0 %s
        Cout pole 0 5p
        Rpin pole out 1
        %s
        %s.ends\
        """,
        header,
        buffered ? 2 : 1,
        part.get("gm") / part.get("ibias"),
        part.get("rout"),
        RAILS.formatted("0.8", "0.6"),
        buffered ? extras : "");
  }

  /** The figures are the output's currents at half a volt from each rail of a 10 V supply. */
  private static List<String> inverter(LibraryPart part, String header) {
    double conduction = (10 - part.get("vth") - 0.25) * 0.5;
    return DrawnValues.lines(
        """
        %s
        Mupper out in high high upper
        Mlower out in low low lower
        Cin in low 15p
        .model upper PMOS(VTO=-%2$s KP=%3$s LAMBDA=0.025)
        .model lower NMOS(VTO=%2$s KP=%4$s LAMBDA=0.025)
        .ends\
        """,
        header, part.get("vth"), part.get("source") / conduction, part.get("sink") / conduction);
  }

  /**
   * The input appears across 150 Ω and 1.35 kΩ, and 15 kΩ turn that current into the output, twice.
   */
  private static List<String> powerAmplifier(LibraryPart part, String header) {
    return DrawnValues.lines(
        """
        %s
        Rplus plus low 50k
        Rminus minus low 50k
        Eplus first 0 plus 0 1
        Eminus second 0 minus 0 1
        Vplus gain1 first 1.2
        Vminus inner second 1.2
        Rfixed inner gain8 150
        Rgain gain8 gain1 1.35k
        Rupper high bypass 15k
        Rlower bypass low 15k
        Bin 0 pole I=%s*(15k*(I(Vminus)-I(Vplus))+V(bypass)-V(pole))
        Cpole pole 0 300p
        Rpole pole 0 1g
        Gout 0 out pole 0 2
        Rout out 0 0.5
        %s
        .ends\
        """,
        header,
        2 * Math.PI * 300e-12 * part.get("bandwidth"),
        RAILS.formatted(Numbers.format(part.get("top")), Numbers.format(part.get("bottom"))));
  }

  private static List<String> regulator(LibraryPart part, String header) {
    double sign = Math.signum(part.get("volts"));
    return DrawnValues.lines(
        "%s\n"
            + "Bout inner common V=%s*min(%s,max(0,%s*V(in,common)-%s))\n"
            + "Rout inner out 0.1\n"
            + "Ridle in common 3k\n"
            + ".ends",
        header, sign, Math.abs(part.get("volts")), sign, part.get("dropout"));
  }
}
