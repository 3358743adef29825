package dev.tbnn.data;

import dev.tbnn.api.BadInputException;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** The units of stress that files may name. */
public enum StressUnit {
  PASCAL("Pa", 1, "N/m2"),
  KILOPASCAL("kPa", 1e3, "kN/m2"),
  MEGAPASCAL("MPa", 1e6, "N/mm2"),
  GIGAPASCAL("GPa", 1e9, "kN/mm2"),
  BAR("bar", 1e5, "bar"),
  NEWTON_PER_SQUARE_CENTIMETRE("N/cm2", 1e4, "N/cm2"),
  KILOGRAM_PER_SQUARE_CENTIMETRE("kgf/cm2", 98066.5, "kg/cm2"),
  PSI("psi", 6894.757293168361, "lbf/in2"),
  KSI("ksi", 6894757.293168361, "kip/in2");

  private final String symbol;
  private final double pascals;
  private final String alias;

  StressUnit(String symbol, double pascals, String alias) {
    this.symbol = symbol;
    this.pascals = pascals;
    this.alias = alias;
  }

  /** Any letter case will do, except that mPa is not MPa. */
  public static Optional<StressUnit> parse(String text) {
    String plain = text.replaceAll("[\\s^]", "").replace('²', '2');
    return Stream.of(values())
        .filter(unit -> unit.symbol.equalsIgnoreCase(plain) || unit.alias.equalsIgnoreCase(plain))
        .filter(unit -> !plain.equals("mPa"))
        .findFirst();
  }

  /** The unit that a column or an option names, or the error that {@code message} makes. */
  public static StressUnit named(
      String text, String owner, Function<String, BadInputException> message) {
    return parse(text)
        .orElseThrow(
            () ->
                message.apply(
                    owner
                        + " is in \""
                        + text
                        + "\", which is none of "
                        + Stream.of(values()).map(StressUnit::symbol).toList()));
  }

  public String symbol() {
    return symbol;
  }

  /** What a stress in this unit is multiplied by to be in the other. */
  public double in(StressUnit other) {
    return pascals / other.pascals;
  }
}
