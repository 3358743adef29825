package dev.tbnn.data;

import dev.tbnn.api.BadInputException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Decides which columns of a lab file are the curve, and what they hold. It never guesses. */
final class LabColumns {
  /**
   * A column, and the measure that it is read as.
   *
   * @param settled whether an option said so
   */
  record Column(Heading heading, Measure measure, boolean settled) {
    String label() {
      return heading.label();
    }
  }

  private final String place;
  private final List<Heading> headings;
  private final ReadOptions options;
  private final int axes;

  LabColumns(String place, List<Heading> headings, ReadOptions options, int axes) {
    this.place = place;
    this.headings = headings;
    this.options = options;
    this.axes = axes;
  }

  /** Whether a row names a deformation and a stress, itself or by way of the options. */
  static boolean isHeader(List<String> cells, ReadOptions options) {
    List<Heading> headings = cells.size() < 2 ? List.of() : headings(cells, List.of());
    List<Measure> found = headings.stream().flatMap(heading -> heading.measure().stream()).toList();
    // A sensor's number may head a column. A list of names and values has a number after its first
    // name.
    int second =
        1
            + headings.stream()
                .filter(heading -> heading.measure().isPresent())
                .mapToInt(Heading::index)
                .findFirst()
                .orElse(0);
    if (cells.size() < 2
        || (second < cells.size() && NumberCells.isNumber(cells.get(second)))
        || 2 * cells.stream().skip(1).filter(NumberCells::isNumber).count()
            >= Table.filled(cells)) {
      return false;
    }
    return (found.stream().anyMatch(Measure::isDeformation) || names(cells, options.xColumns))
        && (found.stream().anyMatch(measure -> !measure.isDeformation())
            || names(cells, options.yColumns));
  }

  /** In the output of {@code path}, "load" is the stretch or the shear. */
  static List<Heading> headings(List<String> cells, List<String> units) {
    boolean path = cells.containsAll(List.of("load", "F11", "nominal_stress"));
    return IntStream.range(0, cells.size())
        .mapToObj(
            i ->
                Heading.of(
                    !path || cells.get(i).equals("nominal_stress")
                        ? cells.get(i)
                        : cells.get(i).equals("load") ? "stretch" : "",
                    i < units.size() ? units.get(i) : "",
                    i))
        .toList();
  }

  private static boolean names(List<String> cells, List<String> wanted) {
    return wanted.stream()
        .anyMatch(name -> !name.matches("\\d+") && cells.stream().anyMatch(name::equalsIgnoreCase));
  }

  /**
   * For each replicate: the columns of the deformation, one for each axis, and then those of the
   * stress.
   */
  List<List<Column>> choose() {
    List<Heading> x = locate(true, options.x, options.xColumns);
    List<Heading> y = locate(false, options.y, options.yColumns);
    if (x.size() != axes && x.size() != y.size()) {
      throw error(
          "`withXColumn` names "
              + x.size()
              + " columns, and `withYColumn` "
              + y.size()
              + ". Name one deformation for all stresses, or one for each");
    }
    if (Stream.concat(x.stream().distinct(), y.stream()).distinct().count()
        < Math.max(axes, x.stream().distinct().count()) + y.size()) {
      throw error("one column cannot serve twice. Name them with `withXColumn` and `withYColumn`");
    }
    return IntStream.iterate(0, at -> at < y.size(), at -> at + axes)
        .mapToObj(
            at ->
                columns(x.size() == axes ? x : x.subList(at, at + axes), y.subList(at, at + axes)))
        .toList();
  }

  private List<Column> columns(List<Heading> x, List<Heading> y) {
    Stream.concat(x.stream(), y.stream())
        .filter(Heading::isForeign)
        .findFirst()
        .ifPresent(
            heading -> {
              throw error(
                  heading.label()
                      + " is not supported. Convert it to a stretch, an engineering or true strain,"
                      + " or a nominal or true stress");
            });
    List<Column> columns = new ArrayList<>();
    for (Heading heading : x) {
      columns.add(column(heading, deformation(heading, y.get(0)), options.x));
    }
    for (Heading heading : y) {
      columns.add(column(heading, stress(heading, columns.get(0).measure()), options.y));
    }
    return columns;
  }

  /**
   * A unit of % makes a strain a percentage, and a true strain takes "percent" as its scale alone.
   */
  private static Column column(Heading heading, Measure measure, Optional<Measure> option) {
    return new Column(
        heading,
        measure,
        option
            .filter(
                given ->
                    given == measure
                        || (given == Measure.PERCENT && measure.isPercent())
                        || (given.inPercent() == measure && Heading.isPercent(heading.unit())))
            .isPresent());
  }

  private List<Heading> locate(boolean deformation, Optional<Measure> hint, List<String> wanted) {
    String option = deformation ? "`withXColumn`" : "`withYColumn`";
    if (!wanted.isEmpty()) {
      if (wanted.size() % axes != 0) {
        throw error(option + " must name two columns for each curve");
      }
      return wanted.stream().map(name -> named(name, option)).toList();
    }
    Comparator<Heading> rank =
        Comparator.comparing((Heading heading) -> !heading.measure().equals(hint))
            .thenComparing(heading -> heading.measure().orElseThrow())
            .thenComparing(heading -> !heading.qualified());
    List<Heading> candidates =
        headings.stream()
            .filter(
                heading ->
                    heading
                        .measure()
                        .filter(measure -> measure.isDeformation() == deformation)
                        .isPresent())
            .sorted(rank)
            .toList();
    List<Heading> byUnit =
        headings.stream()
            .filter(
                heading ->
                    heading
                        .measureByUnit()
                        .filter(measure -> measure.isDeformation() == deformation)
                        .isPresent())
            .toList();
    if (candidates.isEmpty() && byUnit.size() == axes) {
      return byUnit;
    } else if (candidates.isEmpty() && headings.size() == 2 * axes) {
      return byPosition(deformation);
    }
    List<Heading> best =
        candidates.stream()
            .filter(heading -> rank.compare(heading, candidates.get(0)) == 0)
            .sorted(Comparator.comparingInt(Heading::axis))
            .toList();
    if (best.size() != axes
        || (axes == 2 && (best.get(0).axis() != 1 || best.get(1).axis() != 2))) {
      throw error(
          "it is not clear which "
              + (axes == 1 ? "column holds" : "two columns hold")
              + " the "
              + (deformation ? "deformation" : "stress")
              + (best.isEmpty() ? "" : ", among " + best.stream().map(Heading::label).toList())
              + ". Pass "
              + option
              + " with a heading, or a number from 1"
              + (best.size() > axes ? ". For replicates, name each" : ""));
    }
    return best;
  }

  /**
   * With nothing but the curve in the file, the deformation comes first unless a heading objects.
   */
  private List<Heading> byPosition(boolean deformation) {
    boolean swapped =
        headings.get(0).measure().filter(measure -> !measure.isDeformation()).isPresent()
            || headings.get(axes).measure().filter(Measure::isDeformation).isPresent()
            || options.yColumns.contains("1")
            || options.xColumns.contains(Integer.toString(axes + 1));
    return deformation != swapped ? headings.subList(0, axes) : headings.subList(axes, 2 * axes);
  }

  private Heading named(String name, String option) {
    List<Heading> found =
        headings.stream()
            .filter(
                heading ->
                    name.equals(Integer.toString(heading.index() + 1))
                        || (!name.matches("\\d+") && name.equalsIgnoreCase(heading.text())))
            .toList();
    if (found.size() != 1) {
      throw error(
          option
              + " is "
              + name
              + ", which is not one of "
              + headings.stream().map(Heading::label).toList());
    }
    return found.get(0);
  }

  private Measure deformation(Heading heading, Heading stress) {
    Optional<Measure> named =
        heading.measure().or(heading::measureByUnit).filter(Measure::isDeformation);
    Optional<Measure> settled =
        options.x.flatMap(
            given ->
                named.isEmpty() || options.overruling.contains(given)
                    ? Optional.of(given)
                    : leftOpen(heading, named.get(), given));
    if (settled.isPresent()) {
      // An option that names the file and the kind of strain alone leaves the heading its scale.
      boolean overrulesScale =
          options.overruling.contains(settled.get())
              && named.equals(Optional.of(settled.get().inPercent()))
              && stress.measure().filter(Measure::isTrue).isEmpty();
      return Heading.isPercent(heading.unit()) && !overrulesScale
          ? settled.get().inPercent()
          : settled.get();
    } else if (named.isEmpty()) {
      throw error(
          "no header says what "
              + heading.label()
              + " holds. Pass `withX(STRAIN)`, `withX(STRETCH)`, `withX(PERCENT)`,"
              + " `withX(TRUE_STRAIN)` or `withX(DISPLACEMENT)`. The stress is taken as nominal,"
              + " unless you pass `withY(TRUE)` or `withY(FORCE)`");
    } else if (!heading.qualified()
        && (named.get() == Measure.STRAIN || named.get() == Measure.PERCENT)
        && stress.measure().equals(Optional.of(Measure.TRUE))) {
      throw error(
          "the stress is a true one, so "
              + heading.label()
              + " may be too. Pass `withX(STRAIN)` or `withX(TRUE_STRAIN)`");
    }
    return named.get();
  }

  /** What an option for all files makes of a heading, if the heading leaves that open. */
  private static Optional<Measure> leftOpen(Heading heading, Measure named, Measure given) {
    boolean hasUnit = !heading.unit().isEmpty();
    if (named == Measure.STRETCH || named == Measure.HEIGHT) {
      return Optional.empty();
    } else if (named == Measure.DISPLACEMENT) {
      return Optional.of(given).filter(measure -> !hasUnit || measure.isLength());
    } else if (heading.qualified()) {
      return Optional.of(named.inPercent()).filter(measure -> !hasUnit && given.isPercent());
    } else if (!hasUnit) {
      return Optional.of(given);
    }
    return Optional.of(given.isTrue() ? Measure.TRUE_STRAIN : Measure.STRAIN)
        .map(measure -> named.isPercent() ? measure.inPercent() : measure)
        .filter(measure -> given != Measure.STRETCH && !given.isLength());
  }

  private Measure stress(Heading heading, Measure deformation) {
    Optional<Measure> named =
        heading.measure().or(heading::measureByUnit).filter(measure -> !measure.isDeformation());
    if (options.y.filter(options.overruling::contains).isPresent()) {
      return options.y.get();
    } else if (Units.FORCE.has(heading.unit()) || (heading.qualified() && named.isPresent())) {
      return named.orElse(Measure.FORCE);
    } else if (options.y.isEmpty()
        && (deformation.isTrue() || (deformation.isLength() && named.isEmpty()))
        && !named.equals(Optional.of(Measure.FORCE))) {
      throw error(
          "beside a "
              + deformation.description()
              + ", it is not clear what "
              + heading.label()
              + " holds. Pass `withY(NOMINAL)`, `withY(TRUE)` or `withY(FORCE)`");
    } else if (options.y.isEmpty()
        && named.isEmpty()
        && !heading.text().isEmpty()
        && (heading.text().matches("(?is).*(time|zeit).*")
            || (options.x.isEmpty()
                && options.yColumns.isEmpty()
                && StressUnit.parse(heading.unit()).isEmpty()))) {
      throw error(
          heading.label()
              + " names no nominal or true stress, and no force. If it is one, say so with"
              + " `withY(NOMINAL)`, `withY(TRUE)` or `withY(FORCE)`");
    }
    return options
        .y
        .filter(hint -> hint != Measure.FORCE || StressUnit.parse(heading.unit()).isEmpty())
        .orElse(named.orElse(Measure.NOMINAL));
  }

  private BadInputException error(String cause) {
    return new BadInputException(place + ": " + cause + ".");
  }
}
