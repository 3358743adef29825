package dev.tbnn.fe.deck;

import dev.tbnn.api.BadInputException;
import dev.tbnn.api.Material;
import dev.tbnn.api.Moduli;
import dev.tbnn.api.io.Numbers;
import dev.tbnn.fe.Element;
import dev.tbnn.fe.ElementType;
import dev.tbnn.fe.Mesh;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

/**
 * Builds a deck from its cards: first the nodes and elements, then sets and materials, then steps.
 */
final class DeckReader {
  private static final Set<String> OUTPUT =
      Set.of(
          "NODEPRINT",
          "ELPRINT",
          "NODEFILE",
          "ELFILE",
          "OUTPUT",
          "NODEOUTPUT",
          "ELEMENTOUTPUT",
          "ENERGYOUTPUT",
          "ENERGYPRINT",
          "ENERGYFILE",
          "CONTACTOUTPUT",
          "SECTIONPRINT",
          "RESTART",
          "PREPRINT",
          "PRINT",
          "MONITOR",
          "FILEFORMAT",
          "TIMEPOINTS",
          "CONTROLS");
  private static final Set<String> HISTORY =
      Set.of("STEP", "STATIC", "BOUNDARY", "CLOAD", "DLOAD", "DSLOAD", "ENDSTEP");
  private static final Set<String> BEHAVIOUR =
      Set.of(
          "HYPERELASTIC",
          "ELASTIC",
          "USERMATERIAL",
          "DEPVAR",
          "HYPERFOAM",
          "UNIAXIALTESTDATA",
          "BIAXIALTESTDATA",
          "PLANARTESTDATA",
          "VOLUMETRICTESTDATA");

  private final List<Card> cards;
  private final Map<String, Material> replacements = new HashMap<>();
  private final List<String> notices = new ArrayList<>();
  private final Map<String, List<Card>> definitions = new LinkedHashMap<>();
  private final Map<Integer, String> sections = new HashMap<>();
  private final Map<String, Line> usedMaterials = new LinkedHashMap<>();
  private final Set<String> passedOver = new LinkedHashSet<>();
  private final String instance;
  private final Geometry geometry;
  private List<Card> material = new ArrayList<>();

  DeckReader(Path file, Map<String, Material> replacements) {
    replacements.forEach(
        (name, replacement) -> {
          if (this.replacements.put(name.strip().toUpperCase(Locale.ROOT), replacement) != null) {
            throw new BadInputException("`replacements` names the material " + name + " twice.");
          }
        });
    cards = CardReader.read(file);
    if (cards.isEmpty()) {
      throw new BadInputException(file + ", line 1: the deck is empty.");
    }
    for (String keyword : List.of("PART", "INSTANCE")) {
      cards.stream()
          .filter(card -> card.keyword().equals(keyword))
          .skip(1)
          .findFirst()
          .ifPresent(
              second -> {
                throw second.line().error("a deck may have one part, with one instance");
              });
    }
    instance =
        cards.stream()
            .filter(card -> card.keyword().equals("INSTANCE"))
            .map(card -> card.get("NAME") + ".")
            .findFirst()
            .orElse("");
    geometry = new Geometry(instance);
  }

  Deck read() {
    forEachCard(
        (card, prefix) -> {
          if (card.keyword().equals("NODE")) {
            geometry.readNodes(card, prefix);
          } else if (card.keyword().equals("ELEMENT")) {
            geometry.readElements(card, prefix);
          }
        });
    forEachCard(this::readModel);
    forEachCard(this::readSection);
    Mesh mesh = mesh();
    List<Material> materials =
        usedMaterials.entrySet().stream()
            .map(used -> material(used.getKey(), used.getValue()))
            .toList();
    for (String name : replacements.keySet()) {
      if (!name.isEmpty() && !usedMaterials.containsKey(name)) {
        throw cards
            .get(0)
            .line()
            .error(
                "`replacements` names "
                    + name
                    + ", but the deck's sections use "
                    + usedMaterials.keySet());
      }
    }
    StepReader steps = new StepReader(geometry, mesh);
    cards.stream().filter(card -> HISTORY.contains(card.keyword())).forEach(steps::read);
    addNotices(mesh, materials);
    return new Deck(
        mesh,
        geometry.nodeIds,
        materials,
        steps.steps(cards.get(cards.size() - 1).line()),
        notices);
  }

  /** Gives each card with the prefix of the sets that it defines. */
  private void forEachCard(BiConsumer<Card, String> action) {
    String prefix = "";
    for (Card card : cards) {
      prefix =
          card.keyword().matches("PART|INSTANCE")
              ? instance
              : card.keyword().matches("END(PART|INSTANCE)") ? "" : prefix;
      action.accept(card, prefix);
    }
  }

  private void readModel(Card card, String prefix) {
    switch (card.keyword()) {
      case "NSET", "ELSET" -> geometry.readSet(card, prefix);
      case "SURFACE" -> geometry.readSurface(card, prefix);
      case "INSTANCE" -> geometry.position(card.allowing("NAME", "PART"));
      case "PART", "ENDPART", "ASSEMBLY", "ENDASSEMBLY", "ENDINSTANCE" -> card.withoutData();
      case "MATERIAL" -> {
        material = new ArrayList<>(List.of(card.withoutData()));
        if (definitions.put(card.get("NAME"), material) != null) {
          throw card.line().error("the material " + card.get("NAME") + " is defined twice");
        }
      }
      default -> {
        if (OUTPUT.contains(card.keyword())) {
          passedOver.add(card.title());
        } else if (BEHAVIOUR.contains(card.keyword()) && !material.isEmpty()) {
          material.add(card);
        } else if (!HISTORY.contains(card.keyword())
            && !card.keyword().matches("HEADING|NODE|ELEMENT|SOLIDSECTION|DENSITY")) {
          throw card.line()
              .error(
                  card.title()
                      + " is not supported"
                      + (BEHAVIOUR.contains(card.keyword())
                          ? " before *MATERIAL"
                          : ", and might change the answer"));
        }
      }
    }
  }

  private void readSection(Card card, String prefix) {
    if (card.keyword().equals("SOLIDSECTION")) {
      String name = card.allowing("ELSET", "MATERIAL").get("MATERIAL");
      usedMaterials.putIfAbsent(name, card.line());
      for (int place : geometry.elements(card.get("ELSET"), prefix, card.line())) {
        Geometry.Entry entry = geometry.entries.get(place);
        if (entry.nodeIds().length == 0) {
          throw entry.line().error(Geometry.unsupported(entry.type()));
        } else if (!Objects.requireNonNullElse(sections.put(place, name), name).equals(name)) {
          throw card.line().error("element " + entry.id() + " has another material already");
        }
      }
    }
  }

  private Mesh mesh() {
    double[][] positions = geometry.positions.toArray(double[][]::new);
    List<Element> elements = new ArrayList<>();
    for (int place = 0; place < geometry.entries.size(); place++) {
      Geometry.Entry entry = geometry.entries.get(place);
      if (entry.nodeIds().length > 0) {
        if (!sections.containsKey(place) && !(sections.isEmpty() && replacements.containsKey(""))) {
          throw entry.line().error("element " + entry.id() + " is in no *SOLID SECTION");
        }
        String name = sections.getOrDefault(place, "");
        usedMaterials.putIfAbsent(name, entry.line());
        Element element =
            new Element(
                entry.id(),
                Geometry.type(entry.type()).orElseThrow(),
                IntStream.of(entry.nodeIds())
                    .map(id -> geometry.nodes.place(id, entry.line()))
                    .toArray(),
                List.copyOf(usedMaterials.keySet()).indexOf(name));
        if (element.isInverted(positions)) {
          throw entry
              .line()
              .error(
                  "element " + entry.id() + " is inverted or flat. Check the order of its nodes");
        }
        elements.add(element);
      }
    }
    if (elements.isEmpty()) {
      throw cards
          .get(0)
          .line()
          .error("the deck has no elements of the types " + List.of(ElementType.values()));
    }
    return new Mesh(positions, elements);
  }

  private Material material(String name, Line use) {
    if (replacements.containsKey("")
        && !replacements.containsKey(name)
        && usedMaterials.size() > replacements.size()) {
      throw use.error(
          "the deck has the materials "
              + usedMaterials.keySet()
              + ". Say which to replace, with `replacements.put(NAME, MATERIAL)`");
    }
    return Optional.ofNullable(replacements.getOrDefault(name, replacements.get("")))
        .or(
            () ->
                Optional.ofNullable(definitions.get(name))
                    .map(own -> HyperelasticCard.law(own, notices::add)))
        .orElseThrow(() -> use.error("there is no material " + Line.shown(name)));
  }

  private void addNotices(Mesh mesh, List<Material> materials) {
    if (!passedOver.isEmpty()) {
      notices.add(
          "Passed over the output requests and controls " + String.join(", ", passedOver) + ".");
    }
    if (mesh.elements().size() < geometry.entries.size()) {
      notices.add(
          "Passed over "
              + (geometry.entries.size() - mesh.elements().size())
              + " line and surface elements that have no section.");
    }
    if (cards.stream()
        .noneMatch(
            card -> card.has("NLGEOM") && card.find("NLGEOM").filter("NO"::equals).isEmpty())) {
      notices.add(
          "No step has NLGEOM, but a hyperelastic material needs it. The solve is at finite"
              + " strain.");
    }
    for (int index = 0; index < materials.size(); index++) {
      int own = index;
      Moduli moduli = materials.get(index).moduli();
      mesh.elements().stream()
          .filter(element -> moduli.isNearlyIncompressible() && element.material() == own)
          .map(Element::type)
          .distinct()
          .filter(type -> type == ElementType.C3D8 || type == ElementType.C3D20)
          .forEach(
              type ->
                  notices.add(
                      "Warning: with Poisson's ratio "
                          + Numbers.brief(moduli.poisson(), 4)
                          + ", "
                          + type
                          + " locks and is too stiff. Use "
                          + (type == ElementType.C3D8 ? "C3D8H." : "C3D20R.")));
    }
  }
}
