package dev.halfstep.schematic;

import static dev.halfstep.schematic.LiveSpiceDrawing.assertDraws;
import static dev.halfstep.schematic.LiveSpiceDrawing.element;
import static dev.halfstep.schematic.LiveSpiceDrawing.operatingPoint;
import static dev.halfstep.schematic.LiveSpiceDrawing.rail;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each component but the valves, held at fixed voltages in ngspice, draws the right current. */
class LiveSpiceDevicesTest {
  /** At 27 °C. */
  private static final double THERMAL_VOLTS = 0.0258649;

  @TempDir Path folder;

  private static String ground(String position) {
    return element(position, "Ground", "Name='GND'");
  }

  private static String kilohm(String position) {
    return element(position, "Resistor", "Name='R1' Resistance='1 kΩ'");
  }

  @Test
  void aDiodeFollowsShockley() throws IOException {
    assertDraws(
        1e-9 * Math.exp(0.6 / (2 * THERMAL_VOLTS)),
        "va",
        operatingPoint(
            folder,
            element("0,0", "Diode", "Name='D1' IS='1 nA' n='2'"),
            rail("0,-20", "Va", 0.6),
            ground("0,20")));
  }

  @Test
  void aPnpTransistorHasItsEmitterAtTheTop() throws IOException {
    String table =
        operatingPoint(
            folder,
            element("0,0", "BipolarJunctionTransistor", "Name='Q1' Type='PNP' IS='20 fA' BF='80'"),
            rail("10,-20", "Ve", 5),
            rail("-20,0", "Vb", 4.4),
            ground("10,20"));
    assertDraws(20e-15 * Math.exp(0.6 / THERMAL_VOLTS) * 81 / 80, "ve", table);
  }

  @Test
  void aJfetFollowsTheSquareLaw() throws IOException {
    assertDraws(
        2e-3 * 1.5 * 1.5 * (1 + 0.01 * 9),
        "vd",
        operatingPoint(
            folder,
            element(
                "0,0",
                "JunctionFieldEffectTransistor",
                "Name='J1' Type='N' Vt0='-2.5 V' Beta='0.002' Lambda='0.01'"),
            rail("10,-20", "Vd", 9),
            rail("-20,0", "Vg", -1),
            ground("10,20")));
  }

  /** The load takes 10 mA. With a tap, LiveSPICE counts that once for each half. */
  @ParameterizedTest
  @CsvSource({"Transformer, 1e-3", "CenterTapTransformer, 2e-3"})
  void aTransformerStepsDownByItsTurns(String type, double amperes) throws IOException {
    assertDraws(
        amperes,
        "vp",
        operatingPoint(
            folder,
            element("0,0", type, "Name='T1' Turns='10:1'"),
            rail("-10,-20", "Vp", 10),
            element("10,0", "Resistor", "Name='R1' Resistance='100 Ω'"),
            ground("-10,20"),
            ground("10,20")));
  }

  /** The logarithmic law is (e^2x − 1) / (e² − 1). */
  @ParameterizedTest
  @CsvSource({
    "Linear, 2500",
    "ReverseLinear, 7500",
    "Logarithmic, 1015.36",
    "AntiLogarithmic, 4550.54"
  })
  void aPotentiometerAtAQuarterFollowsItsSweep(String sweep, double ohms) throws IOException {
    assertDraws(
        1 / ohms,
        "vw",
        operatingPoint(
            folder,
            element(
                "0,0",
                "Potentiometer",
                "Name='Level' Resistance='10 kΩ' Wipe='0.25' Sweep='" + sweep + "'"),
            rail("10,0", "Vw", 1),
            ground("-10,20")));
  }

  @Test
  void aBufferRepeatsItsInput() throws IOException {
    assertDraws(
        3e-3,
        "vl",
        operatingPoint(
            folder,
            element("0,0", "Buffer", "Name='B1'"),
            rail("0,-20", "Vi", 2),
            kilohm("0,40"),
            rail("0,60", "Vl", 5)));
  }

  @Test
  void aFormulaReadsTheVoltagesAndCurrentsThatAreDefined() throws IOException {
    assertDraws(
        Math.sqrt(4) / 1000 + 3 * 4e-3,
        "vs",
        operatingPoint(
            folder,
            rail("0,-20", "Va", 4),
            element("0,0", "VoltageDefinition", "Name='Across'"),
            ground("0,20"),
            rail("100,-20", "Vb", 4),
            element("100,0", "CurrentDefinition", "Name='Through'"),
            kilohm("100,40"),
            ground("100,60"),
            rail("200,-20", "Vs", 1),
            element(
                "200,0", "CurrentSource", "Name='I1' Current='Sqrt[Across]/1000 + 3*Through A'"),
            ground("200,20")));
  }
}
