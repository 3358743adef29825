package dev.tbnn.fe.deck;

import dev.tbnn.api.BadInputException;
import dev.tbnn.fe.ElementType;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Decides for each card whether it is read, passed over or refused. All refusals come in one
 * message.
 */
final class Survey {
  private static final int MAX_LISTED = 50;

  /** The cards that are read, with their parameters. A star stands for any. */
  private static final Map<String, List<String>> SUPPORTED =
      """
      HEADING *
      NODE NSET INPUT SYSTEM=R
      ELEMENT TYPE ELSET INPUT
      NSET NSET GENERATE INSTANCE INTERNAL UNSORTED
      ELSET ELSET GENERATE INSTANCE INTERNAL UNSORTED
      SURFACE NAME TYPE INTERNAL
      PART *
      ENDPART
      ASSEMBLY *
      ENDASSEMBLY
      INSTANCE NAME PART
      ENDINSTANCE
      MATERIAL *
      DENSITY *
      SOLIDSECTION ELSET MATERIAL ORIENTATION CONTROLS
      ORIENTATION *
      DISTRIBUTION *
      DISTRIBUTIONTABLE *
      AMPLITUDE *
      STEP NAME NLGEOM INC UNSYMM EXTRAPOLATION AMPLITUDE=RAMP
      STATIC DIRECT SOLVER
      BOUNDARY OP=NEW OP=MOD TYPE=DISPLACEMENT AMPLITUDE
      CLOAD OP=NEW OP=MOD AMPLITUDE
      DLOAD OP=NEW OP=MOD AMPLITUDE
      DSLOAD OP=NEW OP=MOD AMPLITUDE
      ENDSTEP *
      """
          .lines()
          .map(line -> List.of(line.split(" ")))
          .collect(
              Collectors.toMap(words -> words.get(0), words -> words.subList(1, words.size())));

  /** The parameters of the cards that matter only if another card names them. */
  private static final Map<String, List<String>> IF_NAMED =
      Map.of(
          "AMPLITUDE",
              List.of(
                  "NAME",
                  "INPUT",
                  "SMOOTH",
                  "DEFINITION=TABULAR",
                  "DEFINITION=SMOOTHSTEP",
                  "TIME=STEPTIME",
                  "TIME=TOTALTIME",
                  "VALUE=RELATIVE"),
          "ORIENTATION",
              List.of(
                  "NAME",
                  "DEFINITION=COORDINATES",
                  "SYSTEM=RECTANGULAR",
                  "SYSTEM=R",
                  "SYSTEM=CYLINDRICAL",
                  "SYSTEM=C"));

  private static final Pattern OUTPUT =
      Pattern.compile(
          "(NODE|EL|ENERGY|SECTION|PRE)?PRINT|(NODE|EL|ENERGY)FILE|(NODE|ELEMENT|ENERGY|CONTACT)?OUTPUT"
              + "|RESTART|MONITOR|FILEFORMAT|TIMEPOINTS|CONTROLS");

  /** Properties of a material that a static analysis without a thermal load does not use. */
  private static final Pattern IDLE_PROPERTY =
      Pattern.compile(
          "EXPANSION|.*CONDUCTIVITY|(SPECIFIC|LATENT)HEAT|.*HEATFRACTION|HEATGENERATION|DAMPING|DEPVAR"
              + "|USEROUTPUTVARIABLES");

  /** The other cards that Abaqus and CalculiX take under *MATERIAL. */
  private static final Pattern BEHAVIOUR =
      Pattern.compile(
          ".*ELASTIC|.*PLASTIC(ITY)?|.*FOAM|.*TESTDATA|.*HARDENING|.*FAILURE|.*PERMEABILITY|DENSITY"
              + "|USER(MATERIAL|DEFINEDFIELD)|HYSTERESIS|MULLINSEFFECT|CREEP.*|DAMAGE.*|RATEDEPENDENT"
              + "|POTENTIAL|DRUCKERPRAGER.*|MOHRCOULOMB|CONCRETE.*|BRITTLE.*|POROUS.*|EOS.*|SWELLING"
              + "|VISCOUS|VISCOSITY|TRS|NETWORKSTIFFNESSRATIO|FAILSTR(ESS|AIN)|NO(COMPRESSION|TENSION)"
              + "|DIFFUSIVITY|SOLUBILITY|.*ELECTRIC|RATIOS|FABRIC");

  /** What a full solver is needed for. */
  private static final Pattern BEYOND_A_DEMO =
      Pattern.compile(
          "CONTACT.*|SURFACE(INTERACTION|BEHAVIOR)|FRICTION|TIE|MPC|EQUATION|.*COUPLING|KINEMATIC"
              + "|DISTRIBUTING|RIGIDBODY|EMBEDDEDELEMENT|(SHELL|MEMBRANE|BEAM|CONNECTOR).*|DYNAMIC");

  private final List<Card> cards;
  private final Map<String, List<Card>> materials = new LinkedHashMap<>();

  /** For each cause, the first line that has it. */
  private final Map<String, Line> refusals = new LinkedHashMap<>();

  private final Map<String, Set<String>> passedOver = new LinkedHashMap<>();
  private final Set<String> named;
  private final Set<String> used;
  private final boolean hasSolids;
  private final boolean heated;
  private boolean beyondADemo;

  /** The predicate tells by a material's name whether it is replaced. */
  Survey(List<Card> cards, Predicate<String> isReplaced) {
    this.cards = cards;
    named =
        cards.stream()
            .flatMap(
                card ->
                    IF_NAMED.keySet().stream()
                        .flatMap(
                            keyword ->
                                card.find(keyword).stream()
                                    .map(
                                        name ->
                                            keyword + name.substring(name.lastIndexOf('.') + 1))))
            .collect(Collectors.toSet());
    used =
        cards.stream().flatMap(card -> card.find("MATERIAL").stream()).collect(Collectors.toSet());
    hasSolids = all("ELEMENT").anyMatch(card -> card.get("TYPE").matches("D?C3D.*"));
    heated = all("TEMPERATURE").findAny().isPresent();
    String material = "";
    for (Card card : cards) {
      if (card.keyword().equals("MATERIAL")) {
        material = card.withoutData().get("NAME");
        if (materials.put(material, new ArrayList<>(List.of(card))) != null) {
          throw card.line().error("the material " + material + " is defined twice");
        }
      } else if (!material.isEmpty()
          && (matches(BEHAVIOUR, card) || matches(IDLE_PROPERTY, card))) {
        judgeProperty(card, material, isReplaced.test(material));
      } else {
        judge(card);
      }
    }
    Stream.of("PART", "INSTANCE")
        .forEach(
            keyword ->
                all(keyword)
                    .skip(1)
                    .forEach(
                        card ->
                            refuse(card.line(), "a deck may have one part, with one instance")));
    if (!refusals.isEmpty()) {
      throw new BadInputException(refusal());
    }
  }

  /** The *MATERIAL card of a name, and then its laws. */
  Optional<List<Card>> material(String name) {
    return Optional.ofNullable(materials.get(name));
  }

  List<String> notices() {
    return passedOver.entrySet().stream()
        .map(
            kind -> "Passed over " + kind.getKey() + " " + String.join(", ", kind.getValue()) + ".")
        .toList();
  }

  static String unsupportedElement(String type) {
    return "the element type "
        + Line.shown(type)
        + " is not supported, only "
        + List.of(ElementType.values())
        + (type.matches("D?C3D.*")
            ? ". For rubber, use C3D8H or C3D20R"
            : ". For shells, beams and plane elements, give the material to a full solver, with"
                + " `FortranExport`");
  }

  private void judgeProperty(Card card, String material, boolean replaced) {
    boolean unused = !used.isEmpty() && !used.contains(material);
    if (HyperelasticCard.isLaw(card)) {
      material(material).ifPresent(own -> own.add(card));
    }
    if (card.keyword().equals("DENSITY")) {
      return;
    }
    if (card.keyword().equals("EXPANSION") && heated && !unused) {
      refuse(
          card.line(), "*EXPANSION with a *TEMPERATURE is not supported, and changes the answer");
    } else if (replaced || unused) {
      pass(
          "the cards of the " + (unused ? "unused" : "replaced") + " material " + material + ":",
          card);
    } else if (matches(IDLE_PROPERTY, card)) {
      passIdle(card);
    } else {
      HyperelasticCard.unsupported(card).forEach(cause -> refuse(card.line(), cause));
    }
  }

  private void judge(Card card) {
    List<String> parameters =
        IF_NAMED.containsKey(card.keyword()) && named.contains(card.keyword() + card.get("NAME"))
            ? IF_NAMED.get(card.keyword())
            : SUPPORTED.get(card.keyword());
    if (parameters != null) {
      (parameters.contains("*") ? List.<String>of() : card.unsupported(parameters))
          .forEach(cause -> refuse(card.line(), cause));
      judgeContent(card);
    } else if (matches(OUTPUT, card)) {
      pass("the output requests and controls", card);
    } else if (card.keyword()
            .matches("PHYSICALCONSTANTS|SECTIONCONTROLS|HOURGLASSSTIFFNESS|TEMPERATURE")
        || (card.keyword().equals("INITIALCONDITIONS")
            && Stream.of("SOLUTION", "TEMPERATURE", "VELOCITY")
                .anyMatch(type -> card.is("TYPE", type)))) {
      passIdle(card);
    } else {
      beyondADemo |= matches(BEYOND_A_DEMO, card);
      refuse(
          card.line(),
          card.title()
              + " is not supported"
              + (materials.isEmpty() && matches(BEHAVIOUR, card)
                  ? " before *MATERIAL"
                  : ", and might change the answer"));
    }
  }

  private void judgeContent(Card card) {
    if (card.keyword().equals("ELEMENT")
        && Geometry.type(card.get("TYPE")).isEmpty()
        && (!hasSolids || card.get("TYPE").matches("D?C3D.*"))) {
      refuse(card.line(), unsupportedElement(card.get("TYPE")));
    } else if (card.keyword().matches("DS?LOAD")) {
      for (Line line : card.data()) {
        String kind =
            Card.squeezed(line.fields(2, 99, "a place, a kind of load and a pressure").get(1));
        if (!kind.matches("P[1-6]?")) {
          refuse(
              line,
              "the load "
                  + Line.shown(kind)
                  + " is not supported, only the pressures P1 to P6, and P on a surface");
        }
      }
    } else if (card.keyword().matches("(END)?(PART|ASSEMBLY)|ENDINSTANCE")) {
      card.withoutData();
    }
  }

  private String refusal() {
    return refusals.entrySet().stream()
            .limit(MAX_LISTED)
            .map(refusal -> refusal.getValue().place() + ": " + refusal.getKey() + ".")
            .collect(Collectors.joining("\n"))
        + (refusals.size() > MAX_LISTED
            ? "\nThere are " + (refusals.size() - MAX_LISTED) + " more."
            : "")
        + (beyondADemo
            ? "\n"
                + "This demo has no contact, constraints, shells or dynamics. Give the material"
                + " to a full solver, with `FortranExport`."
            : "");
  }

  private void refuse(Line line, String cause) {
    refusals.putIfAbsent(cause, line);
  }

  private void passIdle(Card card) {
    pass("what cannot change this analysis:", card);
  }

  private void pass(String kind, Card card) {
    passedOver.computeIfAbsent(kind, absent -> new LinkedHashSet<>()).add(card.title());
  }

  private Stream<Card> all(String keyword) {
    return cards.stream().filter(card -> card.keyword().equals(keyword));
  }

  private static boolean matches(Pattern keywords, Card card) {
    return keywords.matcher(card.keyword()).matches();
  }
}
