package dev.halfstep.circuit;

import dev.halfstep.numeric.Require;
import java.util.Arrays;
import java.util.List;

/**
 * The one form of every circuit. Immutable.
 *
 * <pre>
 * z′ = b·input − B z − G q(η),    η = Fᵀz + c·carrier,    output = oᵀz
 * </pre>
 *
 * <p>Each nonlinear element is a {@link Port}: a law, a column of G and of F, and an entry of c.
 */
public final class StateSpace implements Circuit {
  private final double[][] linear;
  private final double[] input;
  private final double[] output;
  private final List<Port> ports;

  /**
   * Creates a circuit from its matrices, which are copied.
   *
   * @param linear B, by rows, in 1/s
   * @param input b, one entry a state
   * @param output o, one entry a state
   * @param ports the nonlinear elements; none for a linear circuit
   */
  public StateSpace(double[][] linear, double[] input, double[] output, Port... ports) {
    int states = linear.length;
    if (states == 0) {
      throw new IllegalArgumentException("a circuit needs at least one state");
    }
    this.linear = new double[states][];
    Arrays.setAll(this.linear, row -> copy("a row of B", linear[row], states));
    this.input = copy("b", input, states);
    this.output = copy("o", output, states);
    this.ports = List.of(ports);
    for (Port port : ports) {
      requireLength("a port's column of G", port.feed, states);
    }
  }

  /** Returns the zero-input test problem x′ + f(x) = 0 of DB (2); an input adds to x′. */
  public static StateSpace scalar(Law f) {
    double[] one = {1};
    return new StateSpace(new double[][] {{0}}, one, one, new Port(f, one, one, 0));
  }

  @Override
  public StateSpace stateSpace() {
    return this;
  }

  /** Returns the number of states. */
  public int states() {
    return input.length;
  }

  /** Returns an entry of B. */
  public double linear(int row, int column) {
    return linear[row][column];
  }

  /** Returns an entry of b. */
  public double input(int state) {
    return input[state];
  }

  /** Returns an entry of o. */
  public double output(int state) {
    return output[state];
  }

  /** Returns the nonlinear elements. */
  public List<Port> ports() {
    return ports;
  }

  /** Returns the smallest state whose output is the given voltage. */
  public double[] stateAt(double volts) {
    double square = Arrays.stream(output).map(o -> o * o).sum();
    return Arrays.stream(output).map(o -> o == 0 ? 0 : o * volts / square).toArray();
  }

  private static double[] copy(String name, double[] values, int states) {
    requireLength(name, values, states);
    return Arrays.stream(values)
        .map(value -> Require.finite("each entry of " + name, value))
        .toArray();
  }

  private static void requireLength(String name, double[] values, int states) {
    if (values.length != states) {
      throw new IllegalArgumentException(
          name + " has " + values.length + " entries for " + states + " states");
    }
  }

  /** One nonlinear element and its connections. Immutable. */
  public static final class Port {
    private final Law law;
    private final double[] feed;
    private final double[] sense;
    private final double carrier;

    /**
     * Connects a law.
     *
     * @param law q
     * @param feed its column of G: how q drains each state
     * @param sense its column of F: how the states make up η
     * @param carrier its entry of c
     */
    public Port(Law law, double[] feed, double[] sense, double carrier) {
      this.law = law;
      this.feed = copy("a port's column of G", feed, feed.length);
      this.sense = copy("a port's column of F", sense, feed.length);
      this.carrier = Require.finite("a port's entry of c", carrier);
    }

    /** Returns q. */
    public Law law() {
      return law;
    }

    /** Returns an entry of the port's column of G. */
    public double feed(int state) {
      return feed[state];
    }

    /** Returns an entry of the port's column of F. */
    public double sense(int state) {
      return sense[state];
    }

    /** Returns the port's entry of c. */
    public double carrier() {
      return carrier;
    }
  }
}
