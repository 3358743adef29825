package dev.tbnn.cli;

import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine;

/** Reads an option whose values are an enum's ids. */
final class Choices {
  private Choices() {}

  static <T> CommandLine.ITypeConverter<T> of(T[] values, Function<T, String> id) {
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
