package dev.tbnn.fe.deck;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;

/** The nodes or the elements of a deck by number, and their sets. */
final class NamedSets {
  private static final int MAX_RANGE = 10_000_000;
  private static final int MAX_MEMBERS = 50_000_000;

  private final String noun;
  private final NavigableMap<Integer, Integer> places = new TreeMap<>();
  private final Map<String, Set<Integer>> sets = new HashMap<>();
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

  /**
   * A set, to add places to. The sets of a part have its instance's name and a dot as their prefix.
   */
  Set<Integer> set(String name) {
    return sets.computeIfAbsent(name, key -> new LinkedHashSet<>());
  }

  /** The places that a field names: a number, INSTANCE.number or a set. */
  List<Integer> resolve(String field, String prefix, String instance, Line line) {
    String name = field.toUpperCase(Locale.ROOT);
    String local =
        !instance.isEmpty() && name.startsWith(instance) ? name.substring(instance.length()) : name;
    if (Line.isWhole(local)) {
      return List.of(place(line.whole(local), line));
    }
    Set<Integer> set =
        sets.getOrDefault(prefix + name, sets.getOrDefault(name, sets.get(instance + name)));
    if (set == null) {
      throw line.error("there is no " + noun + " set " + Line.shown(field));
    }
    return counted(List.copyOf(set), line);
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
