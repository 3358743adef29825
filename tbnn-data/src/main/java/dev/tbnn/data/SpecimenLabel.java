package dev.tbnn.data;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** The words by which files tell replicates apart. */
final class SpecimenLabel {
  private static final String WORD =
      "(specimens?|samples?|replicates?|rep|test|trial|run|probe|prüfung|[ée]prouvette|[ée]chantillon|probeta|muestra|provino|campione)";
  private static final String NUMBER = "[\\s_.:#-]*(id|no|nr|number|nummer|name|label)?[\\s_.:#-]*";
  private static final Pattern COLUMN = Pattern.compile("(?iu)" + WORD + "n?" + NUMBER + "|id");
  private static final Pattern TITLE =
      Pattern.compile("(?iu)" + WORD + "(?![a-z])" + NUMBER + "\\w+\\b.*");
  private static final Pattern TEST = Pattern.compile("(?i)uniax|biax|planar|shear|volum");

  private SpecimenLabel() {}

  /** Whether a heading is such as "Specimen" or "Sample ID". */
  static boolean isColumn(Heading heading) {
    return COLUMN.matcher(heading.text()).matches();
  }

  /** Whether a row or a sheet's name is such as "Specimen 2". */
  static boolean isTitle(List<String> cells) {
    return Table.filled(cells) > 0
        && !NumberCells.isNumber(cells.get(0))
        && cells.stream().filter(NumberCells::isNumber).count() <= 1
        && TITLE.matcher(String.join(" ", cells).strip()).matches();
  }

  /** Whether labels name different kinds of test, so that their curves are no replicates. */
  static boolean nameDifferentTests(List<String> labels) {
    return labels.stream()
            .flatMap(label -> TEST.matcher(label).results().limit(1))
            .map(word -> word.group().toLowerCase(Locale.ROOT))
            .distinct()
            .count()
        > 1;
  }
}
