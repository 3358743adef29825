package dev.tbnn.fe.deck;

import dev.tbnn.api.BadInputException;
import dev.tbnn.api.io.InputFiles;
import dev.tbnn.api.io.TextSource;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Splits a deck into cards, with its includes in place and its comments gone. */
final class CardReader {
  private static final int MAX_BYTES = 256 << 20;
  private static final int MAX_DEPTH = 16;
  private static final int MAX_FILES = 1000;
  private static final Pattern PARAMETER =
      Pattern.compile(
          "(?i)[a-z][^,]*=.*|(generate|nlgeom|direct|internal|unsorted|neo"
              + " *hooke|mooney-rivlin|arruda-boyce|yeoh|ogden|(reduced *)?polynomial) *(,.*)?");

  private final List<Card> cards = new ArrayList<>();
  private final Deque<Path> open = new ArrayDeque<>();
  private final Path deck;
  private long bytes;
  private int files;

  private CardReader(Path deck) {
    this.deck = deck;
  }

  static List<Card> read(Path deck) {
    CardReader reader = new CardReader(deck);
    reader.append(deck);
    return reader.cards;
  }

  private void append(Path file) {
    byte[] content = InputFiles.read(file, MAX_BYTES);
    bytes += content.length;
    open.push(real(file));
    List<String> texts =
        TextSource.decode(content, file)
            .lines()
            .map(text -> text.replace('\u00A0', ' ').strip())
            .toList();
    for (int at = 0; at < texts.size(); at++) {
      Line line = new Line(file, at + 1, texts.get(at));
      if (line.text().startsWith("*") && !line.text().startsWith("**")) {
        StringBuilder whole = new StringBuilder(line.text());
        while (texts.get(at).endsWith(",")
            && at + 1 < texts.size()
            && PARAMETER.matcher(texts.get(at + 1)).matches()) {
          whole.append(texts.get(++at));
        }
        add(Card.of(new Line(file, line.number(), whole.toString())));
      } else if (!line.text().isEmpty() && !line.text().startsWith("**")) {
        if (cards.isEmpty()) {
          throw line.error("a deck starts with a keyword, such as *HEADING or *NODE");
        }
        cards.get(cards.size() - 1).data().add(line);
      }
    }
    open.pop();
  }

  private void add(Card card) {
    boolean include = card.keyword().equals("INCLUDE");
    if (!include) {
      cards.add(card);
    }
    if (include
        || (card.has("INPUT")
            && List.of("NODE", "ELEMENT", "AMPLITUDE", "DISTRIBUTION").contains(card.keyword()))) {
      String parameter = card.has("FILE") && !card.has("INPUT") ? "FILE" : "INPUT";
      card.get(parameter);
      Path file = locate(card.line(), card.parameters().getOrDefault(parameter, ""));
      if (open.contains(real(file))) {
        throw card.line().error(file + " is being read already, so the includes form a loop");
      } else if (open.size() == MAX_DEPTH
          || ++files > MAX_FILES
          || bytes + file.toFile().length() > MAX_BYTES) {
        throw card.line().error("a deck has at most 1,000 includes, 16 deep, and 256 MiB in all");
      }
      append(file);
    }
  }

  /** Beside the file that names it, or else beside the deck. */
  private Path locate(Line line, String name) {
    try {
      return Stream.of(line.file(), deck)
          .map(base -> base.resolveSibling(name.replace('\\', '/')))
          .filter(Files::isRegularFile)
          .findFirst()
          .orElseThrow(() -> line.error("there is no file " + name));
    } catch (InvalidPathException e) {
      throw line.error(Line.shown(name) + " is no file name");
    }
  }

  private static Path real(Path file) {
    try {
      return file.toRealPath();
    } catch (IOException e) {
      throw BadInputException.of(file, e);
    }
  }
}
