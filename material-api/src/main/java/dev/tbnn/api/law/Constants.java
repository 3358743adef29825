package dev.tbnn.api.law;

import dev.tbnn.api.BadInputException;
import dev.tbnn.api.io.Numbers;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The {@code name=value} list of a law, checked as the law takes its constants from it. */
final class Constants {
  private static final Pattern ENTRY =
      Pattern.compile("\\s*(\\w+)\\s*=\\s*([-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?)\\s*");

  private final String law;
  private final String example;
  private final Map<String, Double> values = new LinkedHashMap<>();
  private final Set<String> taken = new LinkedHashSet<>();

  private final List<String> notices = new ArrayList<>();
  private final double defaultBulk;
  private boolean usesDefaultBulk;

  /** The last argument is the bulk modulus for a list that gives no compressibility. */
  Constants(String law, String list, String example, double defaultBulk) {
    this.defaultBulk = defaultBulk;
    this.law = law;
    this.example = example;
    for (String entry : list.isBlank() ? new String[0] : list.split(",", -1)) {
      Matcher match = ENTRY.matcher(entry);
      if (!match.matches() || Double.isInfinite(Double.parseDouble(match.group(2)))) {
        throw error("'" + entry + "' is not a name=number pair, with a point as the decimal mark");
      }
      String name = match.group(1).toLowerCase(Locale.ROOT);
      if (values.put(name, Double.valueOf(match.group(2))) != null) {
        throw error(name + " is given twice");
      }
    }
  }

  boolean has(String name) {
    return values.containsKey(name);
  }

  /** The one of a constant's usual names that was given, or else the first. */
  String spelling(String... names) {
    return Stream.of(names).filter(this::has).findFirst().orElse(names[0]);
  }

  double number(String name) {
    Double value = values.get(name);
    if (value == null) {
      throw error(name + " is missing");
    }
    taken.add(name);
    return value;
  }

  double number(String name, double fallback) {
    values.putIfAbsent(name, fallback);
    return number(name);
  }

  double positive(String name) {
    double value = number(name);
    if (value <= 0) {
      throw error(name + " is " + Numbers.brief(value) + ", but it must be positive");
    }
    return value;
  }

  /**
   * A constant that is no term of its own. If it is absent, a notice gives the default and its
   * meaning.
   */
  double assumed(String name, double fallback, String meaning) {
    if (!has(name)) {
      notices.add(
          law
              + ": "
              + name
              + " is not given, so "
              + meaning
              + " is assumed: "
              + name
              + " = "
              + Numbers.brief(fallback)
              + ".");
    }
    return number(name, fallback);
  }

  /** Abaqus's D1, which is 2 / K. */
  double compressibility(String name) {
    return volumetric(name, 2 / defaultBulk);
  }

  /** The factor of (J − 1)², which is K / 2. */
  double halfBulkModulus(String name) {
    return volumetric(name, defaultBulk / 2);
  }

  private double volumetric(String name, double fallback) {
    usesDefaultBulk |= !has(name);
    assumed(name, fallback, "K = 5,000 mu");
    return positive(name);
  }

  boolean usesDefaultBulk() {
    return usesDefaultBulk;
  }

  /**
   * For one of the paper's laws. A list with none of its shear constants only varies the paper's
   * material.
   */
  void varyPaperUnlessAny(String... shearConstants) {
    if (Stream.of(shearConstants).noneMatch(this::has)) {
      Map<String, Double> paper =
          new Constants(law, example.substring(example.indexOf(':') + 1), example, defaultBulk)
              .values;
      paper.keySet().removeAll(values.keySet());
      values.putAll(paper);
      notices.add(
          law
              + ": no shear modulus is given, so this is the paper's material, with "
              + paper.entrySet().stream()
                  .map(entry -> entry.getKey() + " = " + Numbers.brief(entry.getValue()))
                  .collect(Collectors.joining(", "))
              + ".");
    }
  }

  List<String> notices() {
    return List.copyOf(notices);
  }

  double nonZero(String name) {
    double value = number(name);
    if (value == 0) {
      throw error(name + " must not be 0");
    }
    return value;
  }

  /** Refuses a constant that the law did not take. */
  void requireAllTaken() {
    for (String name : values.keySet()) {
      if (!taken.contains(name)) {
        throw error("there is no constant " + name + "; there are " + String.join(", ", taken));
      }
    }
  }

  BadInputException error(String cause) {
    return new BadInputException(law + ": " + cause + ". An example: " + example);
  }
}
