/** What Halfstep's other modules need for text and files. It has no public API. */
@SuppressWarnings("module")
module dev.halfstep.support {
  requires static org.jspecify;

  exports dev.halfstep.support to
      dev.halfstep.netlist,
      dev.halfstep.spice,
      dev.halfstep.schematic;
}
