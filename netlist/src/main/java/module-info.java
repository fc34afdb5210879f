/** Reads SPICE netlists and compiles them. The exported package is the public API. */
module dev.halfstep.netlist {
  requires transitive dev.halfstep.dsp;
  requires dev.halfstep.schematic;
  requires dev.halfstep.spice;
  requires dev.halfstep.support;
  requires org.objectweb.asm;
  requires static org.jspecify;

  exports dev.halfstep.netlist;
}
