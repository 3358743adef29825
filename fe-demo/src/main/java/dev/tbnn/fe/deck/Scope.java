package dev.tbnn.fe.deck;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Where a card stands: in the part, or outside it. The part's names are kept with its instance's
 * name and a dot before them.
 *
 * @param instance that name and the dot, or an empty text in a deck without a part
 * @param inPart whether the card belongs to the part or its instance
 */
record Scope(String instance, boolean inPart) {
  /** What a name that is defined here is kept as. */
  String key(String name) {
    return (inPart ? instance : "") + name.toUpperCase(Locale.ROOT);
  }

  /**
   * What a name that is used here stands for. Its own scope comes first, and the other serves only
   * if that has no such name.
   */
  Optional<String> find(String name, Predicate<String> isDefined) {
    return Stream.of(key(name), new Scope(instance, !inPart).key(name))
        .filter(isDefined)
        .findFirst();
  }

  /** A field without the instance's name before it. */
  String local(String field) {
    return field.toUpperCase(Locale.ROOT).startsWith(instance)
        ? field.substring(instance.length())
        : field;
  }

  /** Each card with its scope. */
  static IdentityHashMap<Card, Scope> ofEach(List<Card> cards) {
    String instance =
        cards.stream()
            .filter(card -> card.keyword().equals("INSTANCE"))
            .map(card -> card.get("NAME") + ".")
            .findFirst()
            .orElse("");
    IdentityHashMap<Card, Scope> scopes = new IdentityHashMap<>();
    Scope scope = new Scope(instance, false);
    for (Card card : cards) {
      scope =
          card.keyword().matches("(END)?(PART|INSTANCE)")
              ? new Scope(instance, !card.keyword().startsWith("END"))
              : scope;
      scopes.put(card, scope);
    }
    return scopes;
  }
}
