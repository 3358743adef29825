package dev.tbnn.data;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What the heading of a lab file's column says. It may be in English, German, French, Spanish or
 * Italian.
 *
 * @param text the heading as written
 * @param index the column, from 0
 * @param measure what it holds, if the heading says so
 * @param qualified whether it says which strain or stress it is
 * @param unit its unit, or an empty text
 * @param axis 1 or 2 if it names an axis, or else 0
 * @param compressive whether it speaks of compression, which machines record as positive
 */
record Heading(
    String text,
    int index,
    Optional<Measure> measure,
    boolean qualified,
    String unit,
    int axis,
    boolean compressive) {

  private static final int MAX_LENGTH = 120;
  private static final Pattern BRACKET =
      Pattern.compile("(.*)[\\[({]([^\\[({\\])}]*)[\\])}]*([^\\[({]*)");
  private static final Pattern SEPARATOR = Pattern.compile("\\s+in\\s+|\\s*[/,]\\s*|[\\s_]+|(?=%)");
  private static final Pattern OTHER =
      words(
          "max\\w*|min|minimum|peak|break|yield|rate|speed|modulus|bruch\\w*|lateral|transverse|quer\\w*|time|zeit|std|error|plastic|gauge|cell|range|setpoint|pre|width|breite|thickness|dicke|diameter|durchmesser|size|area");
  private static final Pattern TRUE =
      words(
          "true|cauchy|log|ln|logarithmi\\w+|hencky|natural|wahre?|vraie?|real|verdader[oa]|vera|vero");
  private static final Pattern NOMINAL =
      words("nominale?|nom|eng|engg|engineering|technische?|nenn\\w+");
  private static final Pattern FOREIGN =
      words("green|lagrange|lagrangian|almansi|second|2nd|pk 2|mises|kirchhoff|angle");
  private static final Pattern STRETCH =
      words(
          "stretch\\w*|lambda|lam|λ|\\w*streckung|(extension|elongation|volume) ratio|relative"
              + " volume|j|v v 0");
  private static final Pattern STRAIN =
      words(
          "strains?|eps|epsilon|ε|\\w*dehnung|stauchung|deformation|deformacion|deformazione|gamma|γ|scherung");
  private static final Pattern LENGTH =
      words(
          "displacements?|distance|disp|extension|elongation|travel|stroke|position|crosshead|\\w*weg|verlangerung|allongement|deplacement|desplazamiento|spostamento");
  private static final Pattern HEIGHT =
      words("gap|height|\\w*spalt\\w*|\\w*hohe|entrefer|hauteur|altura|altezza");
  private static final Pattern STRESS =
      words(
          "stress(es)?|sigma|σ|\\w*spannung|contrainte|esfuerzo|tensione|sforzo|pressure|druck|tau|τ");
  private static final Pattern FORCE =
      words("forces?|loads?|\\w*kraft|last|charge|fuerza|carga|forza");

  /** Reads a heading, and the cell of a unit row below it, which may be empty. */
  static Heading of(String text, String unitCell, int index) {
    String[] parts = split(text.length() > MAX_LENGTH ? "" : text.replaceAll("\\R", " "));
    String unit = unitCell.isEmpty() ? parts[1] : Units.bare(unitCell);
    String name =
        Normalizer.normalize(
                parts[0].replaceAll("(\\p{Ll}|^[XY](?=.\\p{Ll}))(\\p{Lu})", "$1 $2"),
                Normalizer.Form.NFKD)
            .replaceAll("\\p{M}", "")
            .toLowerCase(Locale.ROOT)
            .replaceAll("(\\p{L})(\\d)", "$1 $2")
            .replaceAll("[^\\p{L}\\d]+", " ")
            .strip();
    boolean isTrue = TRUE.matcher(name).find();
    int axis =
        name.matches("(.* )?(1|11|x|xx)( .*)?")
            ? 1
            : name.matches("(.* )?(2|22|y|yy)( .*)?") ? 2 : 0;
    Optional<Measure> measure =
        measure(name, unit, isTrue).map(found -> isPercent(unit) ? found.inPercent() : found);
    return new Heading(
        text,
        index,
        measure,
        isTrue || NOMINAL.matcher(name).find(),
        unit,
        axis,
        name.matches(".*(compress|stauch|druck\\w).*"));
  }

  static boolean isPercent(String unit) {
    return unit.matches("(?i)%|percent|pct|prozent");
  }

  /** Whether a unit is that of a pure number, such as mm/mm. */
  static boolean isPure(String unit) {
    return unit.strip().matches("(?i)[-–1]?|([a-z]+)/\\1");
  }

  private static Optional<Measure> measure(String name, String unit, boolean isTrue) {
    boolean strain = STRAIN.matcher(name).find() || name.matches("(amount of )?shear");
    boolean length = LENGTH.matcher(name).find();
    boolean stress = STRESS.matcher(name).find();
    boolean force = FORCE.matcher(name).find();
    boolean foreign = FOREIGN.matcher(name).find() && !name.matches(".*(first|1 ?st) piola.*");
    if (OTHER.matcher(name).find() || foreign || ((strain || length) && (stress || force))) {
      return Optional.empty();
    } else if (stress || force) {
      boolean isForce = Units.FORCE.has(unit) || (!stress && StressUnit.parse(unit).isEmpty());
      return Optional.of(isForce ? Measure.FORCE : isTrue ? Measure.TRUE : Measure.NOMINAL);
    } else if (STRETCH.matcher(name).find()) {
      return Optional.of(
          isTrue && name.matches(".*\\b(log|ln)\\b.*") ? Measure.TRUE_STRAIN : Measure.STRETCH);
    } else if (strain || length) {
      boolean isLength =
          Units.LENGTH.has(unit)
              || (!strain && !isPercent(unit) && (unit.isEmpty() || !isPure(unit)));
      return Optional.of(
          isLength ? Measure.DISPLACEMENT : isTrue ? Measure.TRUE_STRAIN : Measure.STRAIN);
    }
    return Optional.of(Measure.HEIGHT).filter(height -> HEIGHT.matcher(name).find());
  }

  /** The name and the unit. Brackets hold a unit, unless they hold a word such as "true". */
  private static String[] split(String text) {
    Matcher bracket = BRACKET.matcher(text);
    if (bracket.matches()) {
      String inside = bracket.group(2).strip();
      boolean word =
          Stream.of(TRUE, NOMINAL, STRETCH, STRAIN, LENGTH, STRESS)
              .anyMatch(pattern -> pattern.matcher(inside.toLowerCase(Locale.ROOT)).find());
      if (!word) {
        return new String[] {bracket.group(1) + " " + bracket.group(3), inside};
      }
    }
    for (Matcher gap = SEPARATOR.matcher(text); gap.find(); ) {
      String tail = Units.bare(text.substring(gap.end()));
      String first = tail.replaceFirst("[ _].*", "");
      String unit = StressUnit.parse(first).isPresent() ? first : tail;
      if (isPercent(unit)
          || StressUnit.parse(unit).isPresent()
          || Units.LENGTH.has(unit)
          || Units.FORCE.has(unit)
          || unit.matches("([a-z]+)/\\1")) {
        return new String[] {text.substring(0, gap.start()) + tail.substring(unit.length()), unit};
      }
    }
    return new String[] {text, text.contains("%") ? "%" : ""};
  }

  private static Pattern words(String alternatives) {
    return Pattern.compile("(?<![^ ])(" + alternatives + ")(?![^ ])");
  }

  /** Whether it names a measure that no option can convert, such as Green's strain. */
  boolean isForeign() {
    return measure.isEmpty()
        && FOREIGN
            .matcher(
                text.toLowerCase(Locale.ROOT).replaceAll("[\\W_]+", " ").replace("pk2", "pk 2"))
            .find();
  }

  /** Where its words say nothing, what its unit says. */
  Optional<Measure> measureByUnit() {
    String words =
        " "
            + split(text.length() > MAX_LENGTH ? "" : text)[0]
                .toLowerCase(Locale.ROOT)
                .replaceAll("[\\W_]+", " ");
    if (measure.isPresent() || isForeign() || OTHER.matcher(words).find()) {
      return Optional.empty();
    }
    return Units.FORCE.has(unit)
        ? Optional.of(Measure.FORCE)
        : Units.LENGTH.has(unit)
            ? Optional.of(Measure.DISPLACEMENT)
            : StressUnit.parse(unit).map(known -> Measure.NOMINAL);
  }

  /** Whether it is a bare σ, which files use for the nominal and for the true stress. */
  boolean isBareSigma() {
    return !qualified && text.matches("(?isu).*(sigma|σ).*");
  }

  /** Whether a cell only says which strain or stress the cell beside it in the header is. */
  static boolean isQualifier(String cell) {
    String word = Units.bare(cell).toLowerCase(Locale.ROOT).replace(".", "");
    return TRUE.matcher(word).matches()
        || NOMINAL.matcher(word).matches()
        || word.matches("compressi(ve|on)|lateral|transverse|green|shear");
  }

  /** The column, as a message calls it. */
  String label() {
    return text.isEmpty() ? "column " + (index + 1) : "\"" + text.replaceAll("\\R", " ") + "\"";
  }
}
