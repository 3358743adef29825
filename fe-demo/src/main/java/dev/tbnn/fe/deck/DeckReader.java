package dev.tbnn.fe.deck;

import dev.tbnn.api.BadInputException;
import dev.tbnn.api.Material;
import dev.tbnn.api.Moduli;
import dev.tbnn.api.Symmetry;
import dev.tbnn.api.io.Numbers;
import dev.tbnn.fe.Element;
import dev.tbnn.fe.ElementType;
import dev.tbnn.fe.Mesh;
import dev.tbnn.fe.Orientation;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Builds a deck from its cards: first the nodes and elements, then sets and materials, then steps.
 */
final class DeckReader {
  /** A replacement whose shear modulus is off by this factor is probably in another unit. */
  private static final double OTHER_UNIT = 100;

  private final List<Card> cards;
  private final Map<String, Material> replacements = new HashMap<>();
  private final List<String> notices = new ArrayList<>();
  private final Map<Integer, Card> sections = new HashMap<>();
  private final Map<String, Line> usedMaterials = new LinkedHashMap<>();
  private final Survey survey;
  private final Geometry geometry;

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
    survey =
        new Survey(
            cards,
            name -> this.replacements.containsKey(name) || this.replacements.containsKey(""));
    geometry = new Geometry(cards);
  }

  Deck read() {
    cards.stream().filter(card -> card.keyword().equals("SOLIDSECTION")).forEach(this::readSection);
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
    StepReader steps = new StepReader(cards, geometry, mesh);
    addNotices(mesh, materials);
    return new Deck(
        mesh,
        geometry.nodeIds,
        materials,
        steps.steps(cards.get(cards.size() - 1).line()),
        notices);
  }

  private void readSection(Card card) {
    String name = card.get("MATERIAL");
    usedMaterials.putIfAbsent(name, card.line());
    for (int place :
        geometry.elements.resolve(card.get("ELSET"), geometry.scope(card), card.line())) {
      Geometry.Entry entry = geometry.entries.get(place);
      Card earlier = Objects.requireNonNullElse(sections.put(place, card), card);
      if (entry.nodeIds().length == 0) {
        throw entry.line().error(Survey.unsupportedElement(entry.type()));
      } else if (!earlier.get("MATERIAL").equals(name)
          || !earlier.find("ORIENTATION").equals(card.find("ORIENTATION"))) {
        throw card.line()
            .error("element " + entry.id() + " has another material or orientation already");
      }
    }
  }

  private Mesh mesh() {
    Orientations orientations = new Orientations(cards, geometry);
    double[][] positions = geometry.positions.toArray(double[][]::new);
    List<Element> elements = new ArrayList<>();
    for (int place = 0; place < geometry.entries.size(); place++) {
      Geometry.Entry entry = geometry.entries.get(place);
      if (entry.nodeIds().length > 0) {
        if (!sections.containsKey(place) && !(sections.isEmpty() && replacements.containsKey(""))) {
          throw entry.line().error("element " + entry.id() + " is in no *SOLID SECTION");
        }
        Card section = sections.get(place);
        String name = section == null ? "" : section.get("MATERIAL");
        usedMaterials.putIfAbsent(name, entry.line());
        Element element =
            new Element(
                entry.id(),
                Geometry.type(entry.type()).orElseThrow(),
                IntStream.of(entry.nodeIds())
                    .map(id -> geometry.nodes.place(id, entry.line()))
                    .toArray(),
                List.copyOf(usedMaterials.keySet()).indexOf(name),
                section == null ? Orientation.GLOBAL : orientations.of(section, place));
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
    Material replacement = replacements.getOrDefault(name, replacements.get(""));
    if (replacement != null) {
      compare(name, replacement);
      return replacement;
    }
    return HyperelasticCard.law(
        survey
            .material(name)
            .orElseThrow(() -> use.error("there is no material " + Line.shown(name))),
        notices::add);
  }

  /**
   * Gives a replacement's moduli beside those of the deck's own law, since a deck names no unit.
   */
  private void compare(String name, Material replacement) {
    Optional<Moduli> own;
    try {
      own = survey.material(name).map(laws -> HyperelasticCard.law(laws, notice -> {}).moduli());
    } catch (BadInputException noLawThatIsKnown) {
      own = Optional.empty();
    }
    String unit = replacement.stressUnit().orElse("");
    notices.add(
        replacement.name()
            + " has "
            + moduli(replacement.moduli(), unit)
            + (unit.isEmpty() ? ", and names no unit." : ", so the deck must be in " + unit + ".")
            + own.map(
                    card ->
                        " The card of " + name + " that it replaces has " + moduli(card, "") + ".")
                .orElse(""));
    own.map(card -> card.shear() / replacement.moduli().shear())
        .map(ratio -> Math.max(ratio, 1 / ratio))
        .filter(factor -> factor >= OTHER_UNIT)
        .ifPresent(
            factor ->
                notices.add(
                    "Warning: these shear moduli differ by a factor of "
                        + Numbers.brief(factor, 3)
                        + ". If the deck is in another unit of stress than the material, the"
                        + " results are wrong."));
  }

  private static String moduli(Moduli moduli, String unit) {
    return ("mu = " + Numbers.brief(moduli.shear(), 3) + " " + unit).strip()
        + (" and K = " + Numbers.brief(moduli.bulk(), 3) + " " + unit).stripTrailing();
  }

  private void addNotices(Mesh mesh, List<Material> materials) {
    notices.addAll(survey.notices());
    geometry.entries.stream()
        .map(Geometry.Entry::type)
        .filter(type -> type.startsWith("C3D8R"))
        .distinct()
        .forEach(
            type ->
                notices.add(
                    type
                        + " is solved as C3D8H, the brick with mean dilatation, which has no"
                        + " hourglass modes."));
    mesh.elements().stream()
        .filter(element -> element.orientation().equals(Orientation.GLOBAL))
        .map(element -> materials.get(element.material()))
        .distinct()
        .filter(material -> material.symmetry() != Symmetry.ISOTROPIC)
        .forEach(
            material ->
                notices.add(
                    material.name()
                        + " is "
                        + material.symmetry().id()
                        + ". Where its section has no ORIENTATION, its axes are the global ones."));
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
