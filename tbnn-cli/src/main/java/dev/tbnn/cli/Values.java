package dev.tbnn.cli;

import dev.tbnn.api.BadInputException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * The values of a reading option that apply to one file: those that name it, or else its test, or
 * else nothing.
 */
final class Values {
  private static final List<String> TESTS =
      List.of(
          "uniaxial",
          "compression",
          "equibiaxial",
          "planar",
          "biaxial",
          "simple-shear",
          "volumetric");

  private final String option;
  private final DataFile file;
  private final List<String> values;
  private final boolean nameTheFile;

  /** The files that these same values apply to. */
  private final List<DataFile> sharers;

  Values(String option, List<String> given, DataFile file, List<DataFile> all) {
    this.option = option;
    this.file = file;
    Map<String, List<String>> byScope = new LinkedHashMap<>();
    for (String text : given) {
      int split =
          IntStream.range(0, text.length())
              .filter(at -> text.charAt(at) == '=')
              .filter(
                  at ->
                      TESTS.contains(text.substring(0, at))
                          || all.stream().anyMatch(other -> other.isCalled(text.substring(0, at))))
              .findFirst()
              .orElse(-1);
      if (split < 0 && text.contains("=") && !option.matches("--sheet|.*-column")) {
        throw new BadInputException(
            option
                + " names "
                + text.substring(0, text.lastIndexOf('='))
                + ", which is no test and none of the files "
                + all.stream().map(DataFile::path).toList()
                + ".");
      }
      byScope
          .computeIfAbsent(text.substring(0, Math.max(0, split)), scope -> new ArrayList<>())
          .add(text.substring(split + 1));
    }
    // A path as typed comes before a name, which several files may have.
    Function<DataFile, String> scopeOf =
        other ->
            byScope.keySet().stream()
                .filter(
                    scope -> !scope.isEmpty() && !TESTS.contains(scope) && other.isCalled(scope))
                .max(Comparator.comparingInt(String::length))
                .orElse(byScope.containsKey(other.test()) ? other.test() : "");
    String scope = scopeOf.apply(file);
    values = byScope.getOrDefault(scope, List.of());
    nameTheFile = !scope.isEmpty() && !TESTS.contains(scope);
    sharers = all.stream().filter(other -> scopeOf.apply(other).equals(scope)).toList();
  }

  String option() {
    return option;
  }

  boolean nameTheFile() {
    return nameTheFile;
  }

  /** For an option that takes one value. */
  Optional<String> one() {
    List<String> own = inTurn(1);
    if (own.size() > 1) {
      throw twice();
    }
    return own.stream().findFirst();
  }

  /** All of them, for each file; unless one file is given several times, with as many values. */
  List<String> shared() {
    return sharers.size() > 1
            && sharers.stream().map(DataFile::path).distinct().count() == 1
            && values.size() % sharers.size() == 0
            && !values.isEmpty()
            && !(file.test().equals("biaxial") && values.size() == 2)
        ? share()
        : values;
  }

  /**
   * Several files of one test take the values in turn, so many each. A single file takes them all.
   */
  List<String> inTurn(int each) {
    if (values.size() <= each || sharers.size() == 1) {
      return values;
    }
    if (values.size() != each * sharers.size()
        || sharers.stream().map(DataFile::test).distinct().count() > 1) {
      throw twice();
    }
    return share();
  }

  private List<String> share() {
    int each = values.size() / sharers.size();
    return values.subList(each * sharers.indexOf(file), each * (sharers.indexOf(file) + 1));
  }

  private BadInputException twice() {
    return new BadInputException(
        option
            + " is given "
            + (values.size() == 2 ? "twice" : values.size() + " times")
            + ". Say which file or test each is for, as in "
            + option
            + " "
            + file.path().getFileName()
            + "="
            + values.get(0)
            + ".");
  }
}
