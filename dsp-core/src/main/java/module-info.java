/**
 * Analog circuits, fourteen ways to integrate them, resampling and numerical analysis, in volts and
 * seconds. The exported packages are the public API; the others may change in any release.
 */
@SuppressWarnings("module")
module dev.halfstep.dsp {
  requires static org.jspecify;

  exports dev.halfstep.analysis;
  exports dev.halfstep.block;
  exports dev.halfstep.circuit;
  exports dev.halfstep.method;
  exports dev.halfstep.resample;
  exports dev.halfstep.kernel to
      dev.halfstep.netlist;
  exports dev.halfstep.numeric to
      dev.halfstep.netlist;
  exports dev.halfstep.solver to
      dev.halfstep.netlist;
}
