package dev.tbnn.cli.write;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The libraries' messages name Java arguments, between backticks. This puts the command line's
 * flags in their place: {@code withX(TRUE_STRAIN)} becomes {@code --x true-strain}.
 */
public final class Flags {
  private static final Pattern ARGUMENT = Pattern.compile("`([^`]{1,60})`");
  private static final Pattern SETTER =
      Pattern.compile("with([A-Z]\\w*)(?:\\((\\w*)\\))?(\\.overrulingHeader\\(\\))?");

  /** Parameters whose flags have the same names. */
  private static final Set<String> PARAMETERS =
      Set.of(
          "width", "depth", "variant", "points", "delta", "noise", "seeds", "iterations", "ratio");

  private static final Map<String, String> IRREGULAR =
      Map.of(
          "replace = true",
          "--force",
          "directory",
          "--out",
          "replacements",
          "--material",
          "replacements.put(NAME, MATERIAL)",
          "--material NAME=MATERIAL",
          "Trainer.train",
          "--data",
          "FortranExport",
          "tbnn export",
          "PyTorch.save",
          "--to pytorch");

  private Flags() {}

  /**
   * A message for the command line. Backticks around anything else stay, since they may be the
   * user's.
   */
  public static String translate(String message) {
    return translate(message, "FILE", false);
  }

  /**
   * The same for a message about one file.
   *
   * @param always whether each value names the file, and not only those that must overrule its
   *     header
   */
  public static String translate(String message, String file, boolean always) {
    return ARGUMENT
        .matcher(message)
        .replaceAll(
            match ->
                Matcher.quoteReplacement(flag(match.group(1), file, always).orElse(match.group())));
  }

  private static Optional<String> flag(String argument, String file, boolean always) {
    Matcher setter = SETTER.matcher(argument);
    if (setter.matches()) {
      String name = "--" + dashed(setter.group(1).replaceAll("(?<=.)(?=[A-Z])", "_"));
      if (setter.group(2) == null) {
        return Optional.of(name);
      }
      String value =
          (always || setter.group(3) != null ? file + "=" : "")
              + dashed(setter.group(2).replace("_CYCLE", ""));
      return Optional.of(
          name
              + " "
              + (value.matches("[\\w./=-]*") ? value : "'" + value.replace("'", "'\\''") + "'"));
    } else if (PARAMETERS.contains(argument) || argument.startsWith("Mode.")) {
      return Optional.of("--" + dashed(argument.replace("Mode.", "")));
    }
    return Optional.ofNullable(IRREGULAR.get(argument));
  }

  private static String dashed(String name) {
    return name.toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
