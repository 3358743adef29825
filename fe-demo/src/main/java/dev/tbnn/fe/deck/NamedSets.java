package dev.tbnn.fe.deck;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;

/** The nodes or the elements of a deck by number, and their sets. */
final class NamedSets {
  private static final int MAX_RANGE = 10_000_000;
  private static final int MAX_MEMBERS = 50_000_000;

  private static final int MAX_DEPTH = 100;

  private final String noun;
  private final NavigableMap<Integer, Integer> places = new TreeMap<>();
  private final Map<String, Set<Integer>> sets = new HashMap<>();

  /** For each set, how to read the cards that have not been read yet. */
  private final Map<String, List<Runnable>> unread = new HashMap<>();

  private int depth;
  private long visited;

  NamedSets(String noun) {
    this.noun = noun;
  }

  /** Gives a number the next place. */
  void define(int id, Line line) {
    if (places.putIfAbsent(id, places.size()) != null) {
      throw line.error(noun + " " + id + " is defined twice");
    }
  }

  int place(int id, Line line) {
    Integer place = places.get(id);
    if (place == null) {
      throw line.error(noun + " " + id + " is missing: it is not defined anywhere");
    }
    return place;
  }

  /** A set by its {@link Scope#key}, to add places to. */
  Set<Integer> set(String key) {
    return sets.computeIfAbsent(key, absent -> new LinkedHashSet<>());
  }

  /** Announces a card of a set, so that its name is known before the card's turn. */
  void announce(String key, Runnable reader) {
    set(key);
    unread.computeIfAbsent(key, absent -> new ArrayList<>()).add(reader);
  }

  /**
   * The places that a field names: a number, INSTANCE.number or a set. A set is as the cards so far
   * define it, or as later ones do if none has yet.
   */
  List<Integer> resolve(String field, Scope scope, Line line) {
    if (Line.isWhole(scope.local(field))) {
      return List.of(place(line.whole(scope.local(field)), line));
    }
    String key =
        scope
            .find(field, sets::containsKey)
            .orElseThrow(() -> line.error("there is no " + noun + " set " + Line.shown(field)));
    if (set(key).isEmpty()) {
      if (++depth > MAX_DEPTH) {
        throw line.error("sets name later sets over 100 deep");
      }
      Objects.requireNonNullElse(unread.remove(key), List.<Runnable>of()).forEach(Runnable::run);
      depth--;
    }
    return counted(List.copyOf(set(key)), line);
  }

  /** The places of a GENERATE line. Numbers in gaps of the numbering are passed over. */
  List<Integer> range(Line line) {
    List<String> fields = line.fields(2, 3, "the first number, the last, and perhaps a step");
    int first = line.whole(fields.get(0));
    int last = line.whole(fields.get(1));
    int step = fields.size() == 3 ? line.whole(fields.get(2)) : 1;
    if (last < first || step == 0 || (last - first) / step >= MAX_RANGE) {
      throw line.error(
          "GENERATE from "
              + first
              + " to "
              + last
              + " in steps of "
              + step
              + " must rise, and give at most 10,000,000 numbers");
    }
    place(first, line);
    place(last - (last - first) % step, line);
    return counted(List.copyOf(places.subMap(first, true, last, true).entrySet()), line).stream()
        .filter(entry -> (entry.getKey() - first) % step == 0)
        .map(Map.Entry::getValue)
        .toList();
  }

  private <T> List<T> counted(List<T> members, Line line) {
    visited += members.size();
    if (visited > MAX_MEMBERS) {
      throw line.error("the deck's sets name over 50,000,000 members in all");
    }
    return members;
  }
}
