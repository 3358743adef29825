package dev.tbnn.api.law;

import dev.tbnn.api.Deformation;
import dev.tbnn.api.Direction;
import dev.tbnn.api.autodiff.Jet;
import dev.tbnn.api.autodiff.JetPool;
import dev.tbnn.api.internal.InvariantFrame;
import dev.tbnn.api.math.Tensors;

/**
 * The invariants of C, as the arguments of an {@link InvariantEnergy}. Directions are in the
 * material's axes.
 *
 * <p>A jet has three variables. An energy with directions has more, so it is evaluated several
 * times at each state, until each pair of them has been among the three.
 */
public final class Invariants {
  /** I₁, I₂, I₃, and the pairs of directions. */
  static final int MOST = 3 + 21;

  private final JetPool pool;
  private final InvariantFrame frame;
  private final double[] rightCauchyGreen = new double[6];
  private final Direction[][] pairs = new Direction[MOST][2];
  private final double[][] dyads = new double[MOST][];
  private double jToMinusTwoThirds;
  private int count = 3;
  private int[] seeded = {0, 1, 2};

  Invariants(JetPool pool, InvariantFrame frame) {
    this.pool = pool;
    this.frame = frame;
  }

  /** I₁ = tr C. */
  public Jet i1() {
    return variable(0, frame.value(0));
  }

  /** I₂ = tr cof C. */
  public Jet i2() {
    return variable(1, frame.value(1));
  }

  /** I₃ = det C. */
  public Jet i3() {
    return variable(2, frame.value(2));
  }

  /** J = det F. */
  public Jet j() {
    return i3().sqrt();
  }

  /** Ī₁ = J^(−2/3) I₁. */
  public Jet isochoricI1() {
    return isochoric(i1());
  }

  /** Ī₂ = J^(−4/3) I₂. */
  public Jet isochoricI2() {
    return isochoric(isochoric(i2()));
  }

  /** I₄ = a · C a: the square of a fibre's stretch. */
  public Jet i4(Direction a) {
    return i8(a, a);
  }

  /** Ī₄ = J^(−2/3) I₄. */
  public Jet isochoricI4(Direction a) {
    return isochoric(i4(a));
  }

  /**
   * I₈ = a · C b. I₅ = a · C² a is the sum of its squares over three axes b.
   *
   * @throws IllegalStateException beyond 21 different pairs in one energy
   */
  public Jet i8(Direction a, Direction b) {
    int index = 3;
    while (index < count && !(a.equals(pairs[index][0]) && b.equals(pairs[index][1]))) {
      index++;
    }
    if (index == MOST) {
      throw new IllegalStateException("An energy may have at most 21 pairs of directions");
    }
    if (index == count) {
      pairs[count] = new Direction[] {a, b};
      dyads[count++] = a.dyad(b);
    }
    return variable(index, Tensors.contract(dyads[index], rightCauchyGreen));
  }

  /** Ī₈ = J^(−2/3) I₈. */
  public Jet isochoricI8(Direction a, Direction b) {
    return isochoric(i8(a, b));
  }

  private Jet isochoric(Jet linearInC) {
    double inverse = 1 / frame.value(2);
    return linearInC.times(
        i3().apply(
                jToMinusTwoThirds,
                -jToMinusTwoThirds * inverse / 3,
                4 * jToMinusTwoThirds * inverse * inverse / 9));
  }

  private Jet variable(int index, double value) {
    int place = index == seeded[0] ? 0 : index == seeded[1] ? 1 : index == seeded[2] ? 2 : -1;
    return place < 0 ? pool.constant(value) : pool.variable(place, value);
  }

  void moveTo(Deformation f) {
    frame.at(f);
    f.rightCauchyGreen(rightCauchyGreen);
    jToMinusTwoThirds = Math.exp(Math.log(frame.value(2)) * (-1.0 / 3));
  }

  /** Starts an evaluation by three of the invariants. */
  void seed(int[] triple) {
    pool.reset();
    seeded = triple;
  }

  /** The number of invariants that the energy has asked for so far. */
  int count() {
    return count;
  }

  /** One of the six components of an invariant's gradient by C. */
  double gradient(int index, int component) {
    return index < 3 ? frame.gradient(index, component) : dyads[index][component];
  }
}
