/**
 * Reads and prints SPICE. It has no public API. The application's modules use it too, from the
 * class path.
 */
@SuppressWarnings("module")
module dev.halfstep.spice {
  requires dev.halfstep.support;
  requires static org.jspecify;

  exports dev.halfstep.spice.document to
      dev.halfstep.schematic,
      dev.halfstep.netlist;
  exports dev.halfstep.spice.io to
      dev.halfstep.schematic,
      dev.halfstep.netlist;
  exports dev.halfstep.spice.syntax to
      dev.halfstep.schematic,
      dev.halfstep.netlist;
}
