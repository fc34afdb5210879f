package dev.halfstep.analysis;

/**
 * A complex number. As a pole, its real part is the damping σ and its imaginary part the frequency
 * Ω.
 *
 * @param real the real part
 * @param imaginary the imaginary part
 */
public record Complex(double real, double imaginary) {
  /** Returns the number with a magnitude and an angle in radians. */
  public static Complex polar(double magnitude, double angle) {
    return new Complex(magnitude * Math.cos(angle), magnitude * Math.sin(angle));
  }

  /** Returns the magnitude. */
  public double magnitude() {
    return Math.hypot(real, imaginary);
  }

  /** Returns the angle, from −π to π. */
  public double angle() {
    return Math.atan2(imaginary + 0.0, real);
  }

  /** Returns scale·this + offset. */
  public Complex affine(double scale, double offset) {
    return new Complex(scale * real + offset, scale * imaginary);
  }

  /** Returns the product. */
  public Complex times(Complex other) {
    return new Complex(
        real * other.real - imaginary * other.imaginary,
        real * other.imaginary + imaginary * other.real);
  }

  /** Returns the quotient. */
  public Complex over(Complex other) {
    return times(new Complex(other.real, -other.imaginary))
        .affine(1 / (other.real * other.real + other.imaginary * other.imaginary), 0);
  }
}
