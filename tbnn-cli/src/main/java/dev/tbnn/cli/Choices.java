package dev.tbnn.cli;

import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine;

/** Reads an option whose values are an enum's ids. */
final class Choices {
  private Choices() {}

  static <T extends Enum<T>> CommandLine.ITypeConverter<T> of(Class<T> type) {
    T[] values = type.getEnumConstants();
    Function<T, String> id = value -> value.name().toLowerCase(Locale.ROOT).replace('_', '-');
    return text ->
        Stream.of(values)
            .filter(value -> id.apply(value).equalsIgnoreCase(text))
            .findFirst()
            .orElseThrow(
                () ->
                    new CommandLine.TypeConversionException(
                        text
                            + " is none of "
                            + Stream.of(values).map(id).collect(Collectors.joining(", "))));
  }
}
