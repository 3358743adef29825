package dev.tbnn.fe.deck;

import dev.tbnn.api.BadInputException;
import dev.tbnn.api.Material;
import dev.tbnn.api.autodiff.Jet;
import dev.tbnn.api.io.Numbers;
import dev.tbnn.api.law.InvariantEnergy;
import dev.tbnn.api.law.Laws;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Turns the cards of a *MATERIAL into a law, with the constants as Abaqus defines them. */
final class HyperelasticCard {

  private static final int PER_LINE = 8;

  private static final int MAX_TERMS = 6;
  private static final List<String> FORMS =
      List.of(
          "NEOHOOKE",
          "MOONEY-RIVLIN",
          "YEOH",
          "OGDEN",
          "POLYNOMIAL",
          "REDUCEDPOLYNOMIAL",
          "ARRUDA-BOYCE");

  /**
   * A built-in law, and its constants in the card's order. The first few must be given, and the
   * next is a compressibility or a Poisson's ratio.
   */
  private record Form(String law, List<String> names, int required) {}

  private HyperelasticCard() {}

  static boolean isLaw(Card card) {
    return card.keyword().matches("HYPERELASTIC|HYPERFOAM|ELASTIC");
  }

  /** Why a card of a material cannot be read; nothing if it can. */
  static List<String> unsupported(Card card) {
    List<String> causes =
        switch (card.keyword()) {
          case "HYPERELASTIC" ->
              card.unsupported(
                  Stream.concat(FORMS.stream(), Stream.of("N", "MODULI", "TYPE=ISOTROPIC"))
                      .toList());
          case "HYPERFOAM" -> card.unsupported(List.of("N", "MODULI"));
          case "ELASTIC" -> card.unsupported(List.of("MODULI", "TYPE=ISOTROPIC", "TYPE=ISO"));
          default -> List.of(card.title() + " is not supported");
        };
    List<String> forms = FORMS.stream().filter(card::has).toList();
    return forms.size() > 1
        ? List.of(
            card.title() + " names " + String.join(" and ", forms) + ", but a card has one law")
        : causes.stream()
            .map(cause -> cause + ". Replace the material with `replacements`")
            .toList();
  }

  /** From the *MATERIAL card, and then its laws. */
  static Material law(List<Card> cards, Consumer<String> notices) {
    if (cards.size() == 1) {
      throw cards
          .get(0)
          .line()
          .error("the material has no *HYPERELASTIC. Add one, or pass `replacements`");
    }
    if (cards.size() > 2) {
      throw cards
          .get(2)
          .line()
          .error("the material has a law already, on line " + cards.get(1).line().number());
    }
    Card card = cards.get(1);
    unsupported(card).stream()
        .findFirst()
        .ifPresent(
            cause -> {
              throw card.line().error(cause);
            });
    return card.keyword().equals("ELASTIC") ? elastic(card, notices) : builtIn(card, notices);
  }

  /** Hooke's law between S and Green's strain, as in CalculiX. */
  private static Material elastic(Card card, Consumer<String> notices) {
    double[] given = constants(card, 1, 2);
    if (!(given[0] > 0 && given[1] > -1 && given[1] < 0.5)) {
      throw card.line()
          .error("Young's modulus must be positive, and Poisson's ratio between -1 and 0.5");
    }
    double shear = given[0] / (2 + 2 * given[1]);
    double lame = 2 * shear * given[1] / (1 - 2 * given[1]);
    notices.accept(
        card.line().place()
            + ": *ELASTIC is solved as St Venant-Kirchhoff, which is meant for small strains.");
    return Laws.of(
        "elastic:e=" + Numbers.brief(given[0]) + ",nu=" + Numbers.brief(given[1]),
        (InvariantEnergy)
            c -> {
              Jet trace = c.i1().minus(3).dividedBy(2);
              Jet second = c.i2().plusScaled(-2, c.i1()).plus(3).dividedBy(4);
              return trace.squared().times(lame / 2 + shear).plusScaled(-2 * shear, second);
            });
  }

  private static Form form(Card card) {
    boolean fixed = Stream.of("NEOHOOKE", "MOONEY-RIVLIN", "ARRUDA-BOYCE").anyMatch(card::has);
    int terms = card.has("YEOH") ? 3 : card.find("N").map(card.line()::whole).orElse(1);
    if (terms < 1 || terms > (fixed ? 1 : MAX_TERMS)) {
      throw card.line()
          .error("N is " + terms + ", but this law takes " + (fixed ? "1" : "1 to " + MAX_TERMS));
    }
    if (card.has("ARRUDA-BOYCE")) {
      return new Form("arruda-boyce", List.of("mu", "lambda_m", "d"), 2);
    }
    boolean foam = card.keyword().equals("HYPERFOAM");
    boolean stretches = foam || card.has("OGDEN");
    boolean reduced = card.has("NEOHOOKE") || card.has("YEOH") || card.has("REDUCEDPOLYNOMIAL");
    List<String> names = new ArrayList<>();
    for (int i = 1; i <= terms; i++) {
      int order = i;
      names.addAll(
          stretches
              ? List.of("mu" + i, "alpha" + i)
              : IntStream.rangeClosed(0, reduced ? 0 : i)
                  .mapToObj(j -> "c" + (order - j) + j)
                  .toList());
    }
    int required = names.size();
    IntStream.rangeClosed(1, terms).forEach(i -> names.add((foam ? "nu" : "d") + i));
    String polynomial =
        terms == 1
            ? (reduced ? "neo-hooke" : "mooney-rivlin")
            : reduced && terms <= 3 ? "yeoh" : "polynomial";
    return new Form(foam ? "hyperfoam" : stretches ? "ogden" : polynomial, names, required);
  }

  private static Material builtIn(Card card, Consumer<String> notices) {
    Form form = form(card);
    double[] values = constants(card, form.required, form.names.size());
    // A D1 of 0 is left out, so that the law takes its default.
    boolean incompressible = values[form.required] == 0 && !card.keyword().equals("HYPERFOAM");
    try {
      Material law =
          Laws.parse(
              IntStream.range(0, values.length)
                  .filter(i -> i != form.required || !incompressible)
                  .mapToObj(i -> form.names.get(i) + "=" + values[i])
                  .collect(Collectors.joining(",", form.law + ":", "")));
      if (incompressible) {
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
