package dev.tbnn.fe.deck;

import dev.tbnn.api.BadInputException;
import dev.tbnn.api.Material;
import dev.tbnn.api.io.Numbers;
import dev.tbnn.api.law.Laws;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Turns the cards of a *MATERIAL into a law, with the constants as Abaqus defines them. */
final class HyperelasticCard {

  private static final int PER_LINE = 8;

  private HyperelasticCard() {}

  /** The first card is *MATERIAL itself. */
  static Material law(List<Card> cards, Consumer<String> notices) {
    return law(supported(cards), notices);
  }

  private static Card supported(List<Card> cards) {
    for (Card card : cards.subList(1, cards.size())) {
      if (!card.keyword().equals("HYPERELASTIC") || !card.equals(cards.get(1))) {
        throw card.line()
            .error(
                card.title()
                    + " is not supported here. A material has one *HYPERELASTIC, or is replaced"
                    + " with `replacements`");
      }
    }
    if (cards.size() == 1) {
      throw cards
          .get(0)
          .line()
          .error("the material has no *HYPERELASTIC. Add one, or pass `replacements`");
    }
    Card card = cards.get(1);
    try {
      card.allowing(
          "NEOHOOKE",
          "MOONEY-RIVLIN",
          "YEOH",
          "OGDEN",
          "POLYNOMIAL",
          "REDUCEDPOLYNOMIAL",
          "N",
          "MODULI",
          "TYPE=ISOTROPIC");
    } catch (BadInputException e) {
      throw new BadInputException(
          e.getMessage()
              + " Give the constants of NEO HOOKE, MOONEY-RIVLIN, YEOH or OGDEN, or pass"
              + " `replacements`.",
          e);
    }
    return card;
  }

  private static Material law(Card card, Consumer<String> notices) {
    int terms = card.has("YEOH") ? 3 : card.find("N").map(card.line()::whole).orElse(1);
    boolean reduced = card.has("NEOHOOKE") || card.has("YEOH") || card.has("REDUCEDPOLYNOMIAL");
    if (terms < 1 || terms > (card.has("OGDEN") ? 6 : reduced && !card.has("NEOHOOKE") ? 3 : 1)) {
      throw card.line()
          .error(
              "N is "
                  + terms
                  + ". Supported are OGDEN up to 6, REDUCED POLYNOMIAL up to 3, and POLYNOMIAL with"
                  + " 1");
    }
    List<String> names = new ArrayList<>();
    for (int i = 1; i <= terms; i++) {
      names.addAll(
          card.has("OGDEN")
              ? List.of("mu" + i, "alpha" + i)
              : reduced ? List.of("c" + i + "0") : List.of("c10", "c01"));
    }
    int first = names.size();
    IntStream.rangeClosed(1, terms).forEach(i -> names.add("d" + i));
    double[] values = constants(card, first, names.size());
    String name =
        card.has("OGDEN")
            ? "ogden"
            : !reduced ? "mooney-rivlin" : terms == 1 ? "neo-hooke" : "yeoh";
    try {
      // A D1 of 0 is left out, so that the law takes its default.
      Material law =
          Laws.parse(
              IntStream.range(0, values.length)
                  .filter(i -> i != first || values[i] != 0)
                  .mapToObj(i -> names.get(i) + "=" + values[i])
                  .collect(Collectors.joining(",", name + ":", "")));
      if (values[first] == 0) {
        notices.accept(
            card.line().place()
                + ": D1 is 0, which means incompressible. A penalty of K = 5,000 mu stands in for"
                + " that: D1 = "
                + Numbers.brief(2 / law.moduli().bulk())
                + ".");
      }
      return law;
    } catch (BadInputException e) {
      throw new BadInputException(card.line().place() + ": " + e.getMessage(), e);
    }
  }

  /** Eight to a line. Those left out at the end are 0, and one more number is a temperature. */
  private static double[] constants(Card card, int least, int count) {
    double[] values = new double[count];
    int given = 0;
    for (int at = 0; at < card.data().size(); at++) {
      Line line = card.data().get(at);
      List<String> fields = line.fields();
      if (given != PER_LINE * at || given >= count || given + fields.size() > count + 1) {
        throw line.error(
            "the law has " + count + " constants, eight to a line, at one temperature");
      }
      for (String field : fields.subList(0, Math.min(fields.size(), count - given))) {
        values[given++] = line.real(field);
      }
    }
    if (given < least) {
      throw card.line().error("the law has " + count + " constants, but " + given + " follow");
    }
    return values;
  }
}
