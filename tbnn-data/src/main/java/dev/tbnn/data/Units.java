package dev.tbnn.data;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;

/** The units of length, area and force that files name. */
enum Units {
  /** In mm. */
  LENGTH("mm=1 cm=10 m=1e3 µm=1e-3 um=1e-3 micron=1e-3 in=25.4 inch=25.4 inches=25.4"),
  /** In mm². */
  AREA("mm2=1 cm2=100 m2=1e6 µm2=1e-6 um2=1e-6 in2=645.16"),
  /** In N. */
  FORCE(
      "N=1 kN=1e3 MN=1e6 mN=1e-3 µN=1e-6 uN=1e-6 cN=1e-2 daN=10 lbf=4.4482216152605"
          + " lb=4.4482216152605 lbs=4.4482216152605 kgf=9.80665 kg=9.80665 gf=9.80665e-3"
          + " g=9.80665e-3 grams=9.80665e-3");

  @SuppressWarnings("ImmutableEnumChecker") // Only the constructor changes it.
  private final Map<String, Double> sizes = new LinkedHashMap<>();

  Units(String list) {
    Stream.of(list.split(" ", -1))
        .map(entry -> entry.split("=", -1))
        .forEach(pair -> sizes.put(pair[0], Double.valueOf(pair[1])));
  }

  /** A unit's size. Any letter case will do, unless that leaves two, as mn does. */
  OptionalDouble size(String unit) {
    String plain = unit.replaceAll("[\\s^]", "").replace('²', '2').replace('μ', 'µ');
    double[] found =
        sizes.entrySet().stream()
            .filter(
                entry ->
                    sizes.containsKey(plain)
                        ? entry.getKey().equals(plain)
                        : entry.getKey().equalsIgnoreCase(plain))
            .mapToDouble(Map.Entry::getValue)
            .toArray();
    return found.length == 1 ? OptionalDouble.of(found[0]) : OptionalDouble.empty();
  }

  boolean has(String unit) {
    return size(unit).isPresent();
  }

  Set<String> names() {
    return sizes.keySet();
  }

  /** A unit without the brackets around it, matched or not. */
  static String bare(String text) {
    return text.replaceAll("^[\\[({\\s]+|[\\])}\\s]+$", "");
  }

  /** Whether a text is a unit of any quantity that a lab file has. */
  static boolean isUnit(String text) {
    return Stream.of(values()).anyMatch(kind -> kind.has(text))
        || StressUnit.parse(text).isPresent()
        || text.matches("(?i)%|percent|[-–1]|(\\p{L}+)/\\1|s|secs?|ms|min|°C");
  }
}
