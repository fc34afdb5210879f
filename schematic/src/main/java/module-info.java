/**
 * Makes circuits of drawings. It has no public API. The application's modules use its sketches and
 * its parts library too, from the class path.
 */
@SuppressWarnings("module")
module dev.halfstep.schematic {
  requires dev.halfstep.spice;
  requires dev.halfstep.support;
  requires java.xml;
  requires static org.jspecify;

  exports dev.halfstep.schematic to
      dev.halfstep.netlist;
  exports dev.halfstep.schematic.drawing to
      dev.halfstep.netlist;
  exports dev.halfstep.schematic.figure to
      dev.halfstep.netlist;
  exports dev.halfstep.schematic.parts to
      dev.halfstep.netlist;
}
