package dev.tbnn.api.law;

import dev.tbnn.api.BadInputException;
import dev.tbnn.api.Deformation;
import dev.tbnn.api.Evaluator;
import dev.tbnn.api.Material;
import dev.tbnn.api.Moduli;
import dev.tbnn.api.Parts;
import dev.tbnn.api.Result;
import dev.tbnn.api.Status;
import dev.tbnn.api.Symmetry;
import dev.tbnn.api.internal.EnergyPart;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/** The classical laws by name, and materials from energies of your own. */
public final class Laws {
  /** A law, with constants that serve as its example, and as its default if none are given. */
  private record Entry(
      String name, String example, Function<Constants, Law> law, boolean separable) {
    Constants constants(String text, double defaultBulk) {
      return new Constants(
          text,
          text.contains(":") && !text.strip().endsWith(":")
              ? text.substring(text.indexOf(':') + 1)
              : example,
          name + ":" + example,
          defaultBulk);
    }

    /** The same law, whose energy is no sum of an isochoric and a volumetric part. */
    Entry coupled() {
      return new Entry(name, example, law, false);
    }

    static Entry invariant(String name, String example, Function<Constants, InvariantEnergy> law) {
      return new Entry(
          name, example, law.andThen(energy -> Law.of(name, energy.symmetry(), energy)), true);
    }

    static Entry stretch(String name, String example, Function<Constants, StretchEnergy> law) {
      return new Entry(name, example, law.andThen(energy -> Law.of(name, energy)), true);
    }
  }

  private static final List<Entry> ENTRIES =
      List.of(
          Entry.invariant("mooney-rivlin", "c10=0.92,c01=2.37,d1=" + 1 / 10.001, MooneyRivlin::of),
          Entry.invariant(
              "carroll",
              "theta1=0.15109387,theta2=3.028e-7,theta3=0.0683307,theta4=500",
              Carroll::of),
          Entry.invariant("gent", "theta1=2.4195,jm=77.931,theta3=1.20975", Gent::of).coupled(),
          Entry.invariant("neo-hooke", "c10=0.5,d1=0.01", NeoHooke::of),
          Entry.invariant("yeoh", "c10=0.5,c20=-0.01,c30=0.001,d1=0.01", Yeoh::of),
          Entry.stretch("ogden", "mu1=0.9,alpha1=1.5,mu2=0.1,alpha2=-2,d1=0.01", Ogden::of),
          Entry.invariant("polynomial", "c10=0.4,c01=0.1,c20=0.01,d1=0.01", Polynomial::of),
          Entry.invariant("arruda-boyce", "mu=1,lambda_m=3,d=0.01", ArrudaBoyce::of),
          Entry.stretch(
                  "hyperfoam", "mu1=0.9,alpha1=6,nu1=0.1,mu2=0.1,alpha2=-2,nu2=0.1", Hyperfoam::of)
              .coupled(),
          Entry.invariant(
              "gasser-ogden-holzapfel",
              "c10=0.05,k1=1,k2=10,kappa=0.1,angle=30,d=0.002",
              GasserOgdenHolzapfel::of),
          Entry.invariant(
              "holzapfel-ogden",
              "a=0.5,b=7,af=15,bf=15,as=2,bs=10,afs=0.5,bfs=10,d=0.0002",
              HolzapfelOgden::of));

  private Laws() {}

  /** The names of the built-in laws. */
  public static List<String> names() {
    return ENTRIES.stream().map(Entry::name).toList();
  }

  /** Whether the text, up to any colon, names a built-in law. */
  public static boolean recognises(String text) {
    return find(text).isPresent();
  }

  /**
   * A built-in law, written as {@code name} or {@code name:constant=value,constant=value}. The bare
   * name has example constants. Otherwise a missing term is absent, and a missing compressibility
   * has a default that {@link Material#notices} states.
   *
   * @throws BadInputException if the law is unknown or its constants are wrong
   */
  public static Material parse(String text) {
    Optional<Entry> found = find(text);
    if (found.isEmpty()) {
      throw new BadInputException(text + " is none of the laws " + String.join(", ", names()));
    }
    Entry entry = found.get();
    // The shear modulus does not depend on K, so a trial value of K serves to find it.
    Constants constants = entry.constants(text, 0x1p-500);
    Material law = build(text, entry, constants);
    double shear = law.moduli().shear();
    if (constants.usesDefaultBulk() && !(shear > 0)) {
      throw constants.error(
          "the shear modulus is not positive, so the compressibility has no default");
    }
    return constants.usesDefaultBulk()
        ? build(text, entry, entry.constants(text, Moduli.DEFAULT_BULK_OVER_SHEAR * shear))
        : law;
  }

  private static Material build(String text, Entry entry, Constants constants) {
    Law bare = entry.law().apply(constants);
    constants.requireAllTaken();
    Material law =
        new Law(text, bare.evaluators, bare.symmetry, entry.separable(), constants.notices());
    Result rest = law.evaluate(new Deformation());
    if (rest.status() != Status.OK) {
      throw constants.error("with these constants " + rest.status().description() + " at rest");
    }
    return law;
  }

  /** A material from an energy in invariants. The energy must be safe to share between threads. */
  public static Material of(String name, InvariantEnergy energy) {
    return of(name, energy.symmetry(), energy);
  }

  /**
   * The same for an energy with directions. {@code MaterialChecker} tests the symmetry that you
   * declare.
   */
  public static Material of(String name, Symmetry symmetry, InvariantEnergy energy) {
    return Law.of(name, symmetry, energy);
  }

  /** A material from an energy in stretches. The energy must be safe to share between threads. */
  public static Material of(String name, StretchEnergy energy) {
    return Law.of(name, energy);
  }

  private static Optional<Entry> find(String text) {
    String name = text.split(":", 2)[0].strip();
    return ENTRIES.stream().filter(entry -> entry.name().equalsIgnoreCase(name)).findFirst();
  }

  private record Law(
      String name,
      Supplier<Evaluator> evaluators,
      Symmetry symmetry,
      boolean separable,
      List<String> notices)
      implements Material {
    static Law of(String name, Symmetry symmetry, InvariantEnergy energy) {
      return new Law(name, () -> new InvariantEvaluator(energy), symmetry, false, List.of());
    }

    static Law of(String name, StretchEnergy energy) {
      return new Law(
          name, () -> new StretchEvaluator(energy), Symmetry.ISOTROPIC, false, List.of());
    }

    @Override
    public Optional<Parts> parts() {
      return separable ? Optional.of(EnergyPart.of(this)) : Optional.empty();
    }

    @Override
    public Evaluator newEvaluator() {
      return evaluators.get();
    }

    @Override
    public boolean hasEnergy() {
      return true;
    }

    @Override
    public boolean hasSymmetricTangent() {
      return true;
    }
  }
}
