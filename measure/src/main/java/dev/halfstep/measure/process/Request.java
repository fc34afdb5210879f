package dev.halfstep.measure.process;

import dev.halfstep.asset.Asset;
import dev.halfstep.asset.FileKey;
import dev.halfstep.measure.analysis.Flaw;
import dev.halfstep.measure.analysis.Recording;
import dev.halfstep.parameter.Parameter;
import dev.halfstep.preset.Settings;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;

/** What a {@link Worker} is to compare, as it goes to its standard input. */
record Request(Flaw flaw, Settings sound, Recording recording) {
  void write(OutputStream stream) throws IOException {
    DataOutputStream out = new DataOutputStream(new BufferedOutputStream(stream));
    for (Parameter parameter : Parameter.ALL) {
      out.writeDouble(sound.get(parameter));
    }
    for (FileKey key : FileKey.CIRCUITS) {
      put(out, sound.isOn(key.footswitch()) ? sound.get(key).encode() : new byte[0]);
    }
    out.writeUTF(flaw.name());
    out.writeUTF(recording.name());
    out.writeInt(recording.rate());
    ByteBuffer samples = ByteBuffer.allocate(Double.BYTES * recording.samples().length);
    samples.asDoubleBuffer().put(recording.samples());
    put(out, samples.array());
    out.flush();
  }

  private static void put(DataOutputStream out, byte[] bytes) throws IOException {
    out.writeInt(bytes.length);
    out.write(bytes);
  }

  static Request read(InputStream stream) throws IOException {
    DataInputStream in = new DataInputStream(stream);
    Settings sound = Settings.DEFAULT;
    for (Parameter parameter : Parameter.ALL) {
      sound = sound.with(parameter, in.readDouble());
    }
    for (FileKey key : FileKey.CIRCUITS) {
      sound = sound.with(key, Asset.decode(key, in.readNBytes(in.readInt())));
    }
    Flaw flaw = Flaw.valueOf(in.readUTF());
    String name = in.readUTF();
    int rate = in.readInt();
    DoubleBuffer bytes = ByteBuffer.wrap(in.readNBytes(in.readInt())).asDoubleBuffer();
    double[] samples = new double[bytes.remaining()];
    bytes.get(samples);
    return new Request(flaw, sound, new Recording(name, rate, samples));
  }
}
