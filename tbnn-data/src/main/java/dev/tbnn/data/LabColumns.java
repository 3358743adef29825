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
  /** A column, and the measure that it is read as. */
  record Column(Heading heading, Measure measure) {}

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
    if (cells.size() < 2 || cells.stream().skip(1).anyMatch(NumberCells::isNumber)) {
      return false;
    }
    List<Measure> found =
        headings(cells, List.of()).stream().flatMap(heading -> heading.measure().stream()).toList();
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

  /** The columns of the deformation, one for each axis, and then those of the stress. */
  List<Column> choose() {
    List<Heading> x = locate(true, options.x, options.xColumns);
    List<Heading> y = locate(false, options.y, options.yColumns);
    if (Stream.concat(x.stream(), y.stream()).distinct().count() < 2L * axes) {
      throw error("one column cannot serve twice. Name them with `withXColumn` and `withYColumn`");
    }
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
      columns.add(new Column(heading, deformation(heading, y.get(0))));
    }
    for (Heading heading : y) {
      columns.add(new Column(heading, stress(heading, columns.get(0).measure())));
    }
    return columns;
  }

  private List<Heading> locate(boolean deformation, Optional<Measure> hint, List<String> wanted) {
    String option = deformation ? "`withXColumn`" : "`withYColumn`";
    if (!wanted.isEmpty()) {
      if (wanted.size() != axes) {
        throw error(option + " must name " + (axes == 1 ? "one column" : "two columns"));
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
    if (candidates.isEmpty() && headings.size() == 2 * axes) {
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
              + " with a heading, or a number from 1");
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
    Optional<Measure> named = heading.measure().filter(Measure::isDeformation);
    boolean open =
        named.isEmpty()
            || (!heading.qualified() && named.get() != Measure.STRETCH && heading.unit().isEmpty())
            || (!heading.qualified()
                && named.get() != Measure.STRETCH
                && named.get() != Measure.DISPLACEMENT
                && options.x.filter(Measure::isTrue).isPresent());
    if (options.x.isPresent() && open) {
      return Heading.isPercent(heading.unit()) ? options.x.get().inPercent() : options.x.get();
    } else if (named.isEmpty()) {
      throw error(
          "no header says what "
              + heading.label()
              + " holds. Pass `withX(STRAIN)`, `withX(STRETCH)`, `withX(PERCENT)`,"
              + " `withX(TRUE_STRAIN)` or `withX(DISPLACEMENT)`. The stress is taken as nominal,"
              + " unless you pass `withY(TRUE)` or `withY(FORCE)`");
    } else if (options.x.isEmpty()
        && !heading.qualified()
        && (named.get() == Measure.STRAIN || named.get() == Measure.PERCENT)
        && stress.measure().equals(Optional.of(Measure.TRUE))) {
      throw error(
          "the stress is a true one, so "
              + heading.label()
              + " may be too. Pass `withX(STRAIN)` or `withX(TRUE_STRAIN)`");
    }
    return named.get();
  }

  private Measure stress(Heading heading, Measure deformation) {
    Optional<Measure> named = heading.measure().filter(measure -> !measure.isDeformation());
    if (Heading.NEWTONS.containsKey(heading.unit()) || (heading.qualified() && named.isPresent())) {
      return named.orElse(Measure.FORCE);
    } else if (options.y.isEmpty()
        && (deformation.isTrue() || (deformation == Measure.DISPLACEMENT && named.isEmpty()))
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
