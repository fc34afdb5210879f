package dev.halfstep.schematic;

import static dev.halfstep.schematic.LiveSpiceDrawing.assertDraws;
import static dev.halfstep.schematic.LiveSpiceDrawing.element;
import static dev.halfstep.schematic.LiveSpiceDrawing.operatingPoint;
import static dev.halfstep.schematic.LiveSpiceDrawing.rail;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Each valve, held at fixed voltages in ngspice, draws the current that its published law gives.
 */
class LiveSpiceValvesTest {
  @TempDir Path folder;

  private String triode(String attributes, double grid) throws IOException {
    return operatingPoint(
        folder,
        element("0,0", "Triode", "Name='T1' " + attributes),
        rail("0,-20", "Vp", 250),
        rail("-20,0", "Vg", grid),
        element("-10,20", "Ground", "Name='GND'"));
  }

  private static double softplus(double x, double sharpness) {
    return Math.log1p(Math.exp(sharpness * x)) / sharpness;
  }

  @Test
  void aTriodeWithNoModelFollowsChildAndLangmuir() throws IOException {
    assertDraws(1.73e-6 * Math.pow(250 - 100 * 1.5, 1.5), "vp", triode("", -1.5));
  }

  @Test
  void korensTriodeHasItsPlateCurrentAndAResistorForItsGrid() throws IOException {
    double drive = 250 * softplus(1 / 70.0 - 2 / Math.sqrt(300 + 250 * 250), 600);
    assertDraws(2 * Math.pow(drive, 1.4) / 1060, "vp", triode("Model='Koren' Mu='70'", -2));
    assertDraws((3 - 0.33) / 1e6, "vg", triode("Model='Koren'", 3));
  }

  @Test
  void dempwolfAndZoelzersGridTakesItsCurrentFromThePlate() throws IOException {
    double cathode = 2.242e-3 * Math.pow(softplus(2.5 + 0.5, 3.4), 1.26);
    double grid = 6.177e-4 * Math.pow(softplus(0.5, 9.901), 1.314) + 8.025e-8;
    String table = triode("Model='DempwolfZolzer' SimulateCapacitances='true'", 0.5);
    assertDraws(grid, "vg", table);
    assertDraws(cathode - grid, "vp", table);
  }

  @Test
  void aPentodeSharesItsCurrentBetweenPlateAndScreen() throws IOException {
    String table =
        operatingPoint(
            folder,
            element("0,0", "Pentode", "Name='T1'"),
            rail("0,-25", "Vp", 400),
            rail("20,0", "Vs", 300),
            rail("-20,5", "Vg", -20),
            element("-10,25", "Ground", "Name='GND'"));
    double law = Math.pow(400 * softplus(1 / 10.7 - 20 / Math.sqrt(12.7 + 300 * 300), 41.16), 1.31);
    assertDraws(law / 1672 * Math.atan(400 / 12.7), "vp", table);
    assertDraws(law / 4500, "vs", table);
  }

  @Test
  void aRectifierFollowsAPowerOfItsVoltage() throws IOException {
    assertDraws(
        3.26542e-4 * Math.pow(30, 1.4606772),
        "vp",
        operatingPoint(
            folder,
            element("0,0", "Components.Diode", "Name='T1'"),
            rail("0,-20", "Vp", 30),
            element("-10,20", "Ground", "Name='GND'")));
  }
}
