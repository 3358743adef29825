package dev.tbnn.model.export;

import dev.tbnn.api.BadInputException;
import dev.tbnn.api.Moduli;
import dev.tbnn.api.Symmetry;
import dev.tbnn.api.io.OutputFiles;
import dev.tbnn.model.Model;
import dev.tbnn.model.definition.Feature;
import dev.tbnn.model.definition.Form;
import dev.tbnn.model.definition.Inputs;
import dev.tbnn.model.definition.Kinematics;
import dev.tbnn.model.definition.LearnedMaterial;
import dev.tbnn.model.definition.Region;
import dev.tbnn.model.definition.ShallowDefinition;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One or several models as one Fortran file, with the lines that an input deck needs for it. */
public final class FortranExport {
  /** The most models in one file. */
  public static final int MAX_MODELS = 64;

  private static final int MAX_NAME = 48;

  /** The routine to write. */
  public enum Host {
    /** Abaqus/Standard's UMAT. */
    ABAQUS,
    /** CalculiX's umat_user. */
    CALCULIX,
    /** Abaqus/Standard's UHYPER, for isotropic potentials. */
    ABAQUS_UHYPER,
    /** Abaqus/Explicit's VUMAT. */
    ABAQUS_VUMAT;

    String id() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  private final Host host;
  private final Map<String, LearnedMaterial> models = new LinkedHashMap<>();

  private FortranExport(Map<String, Model> given, Host host) {
    this.host = host;
    if (given.isEmpty() || given.size() > MAX_MODELS) {
      throw new BadInputException(
          "An export holds 1 to " + MAX_MODELS + " models, not " + given.size() + ".");
    }
    given.forEach(
        (name, model) -> {
          if (!name.matches("[A-Za-z][\\w-]*") || name.length() > MAX_NAME) {
            throw new BadInputException(
                "\""
                    + name
                    + "\" cannot name a material. A name starts with a letter, and has up to "
                    + MAX_NAME
                    + " letters, digits, hyphens and underscores.");
          } else if (models.put(name.toUpperCase(Locale.ROOT), LearnedMaterial.of(model)) != null) {
            throw new BadInputException("Two materials have the name " + name + ".");
          } else if (host == Host.ABAQUS_UHYPER
              && (!model.hasEnergy() || model.symmetry() != Symmetry.ISOTROPIC)) {
            throw new BadInputException(
                model.name()
                    + (model.hasEnergy() ? " is " + model.symmetry().id() : " has no energy")
                    + ", and UHYPER takes only an isotropic energy. Export it as a UMAT.");
          }
        });
  }

  /** Prepares the export of a model, which answers to any name. */
  public static FortranExport of(Model model, Host host) {
    return of(Map.of("TBNN", model), host);
  }

  /**
   * Prepares the export of models by the names of their materials, in the map's order. With
   * several, any other name stops the job.
   *
   * @throws BadInputException if a name is not valid in a deck, or the host cannot take a model
   */
  public static FortranExport of(Map<String, Model> models, Host host) {
    return new FortranExport(models, host);
  }

  /**
   * Writes the source, and beside it the lines for a deck. Those go to NAME.material.inp, since
   * NAME.inp may be the user's own deck.
   *
   * @return the file with the deck's lines
   */
  public Path save(Path file) {
    String name = String.valueOf(file.getFileName());
    Path lines = file.resolveSibling(name.replaceFirst("\\.[^.]*$", "") + ".material.inp");
    OutputFiles.writeText(file, text -> text.accept(source(name)));
    OutputFiles.writeText(lines, text -> text.accept(deckLines(name)));
    return lines;
  }

  /**
   * The source for a file of this name: in free form for .f90, .f95, .f03, .f08, .f18 and .f23, or
   * else in fixed form.
   */
  public String source(String fileName) {
    List<LearnedMaterial> all = List.copyOf(models.values());
    List<String> templates = new ArrayList<>(List.of("header.f", host.id() + ".f"));
    templates.addAll(
        switch (host) {
          case ABAQUS -> List.of("spatial.f", "isochoric.f");
          case ABAQUS_UHYPER -> List.of("isochoric.f");
          case ABAQUS_VUMAT -> List.of("spatial.f");
          case CALCULIX -> List.of();
        });
    templates.add("material.f");
    if (all.stream().anyMatch(FortranExport::isShallow)) {
      templates.add("shallow.f");
    }
    if (all.stream().anyMatch(FortranExport::isAnisotropic)) {
      templates.add("directions.f");
    }
    Map<String, String> slots = slots();
    String source =
        Stream.concat(
                templates.stream().map(name -> Template.fill(name, slots)),
                IntStream.range(0, all.size())
                    .mapToObj(m -> new ModelRoutines(all.get(m), m + 1).source()))
            .collect(Collectors.joining("\n"));
    return fileName.matches("(?is).*\\.f(90|95|03|08|18|23)") ? Template.freeForm(source) : source;
  }

  /** The deck's lines, for the source in a file of this name. */
  public String deckLines(String fileName) {
    return models.entrySet().stream()
        .map(entry -> DeckLines.of(host, entry.getKey(), entry.getValue()))
        .collect(
            Collectors.joining(
                "**\n",
                "** The lines that "
                    + Template.comment(fileName)
                    + " needs. Paste them whole, before the first step.\n",
                ""));
  }

  private Map<String, String> slots() {
    Map<String, String> slots = new HashMap<>();
    slots.put(
        "CONTENTS",
        models.entrySet().stream()
            .map(
                entry ->
                    String.join(
                        "\n",
                        "!     Material:    " + (models.size() == 1 ? "any name" : entry.getKey()),
                        "!     Model:       "
                            + Template.comment(
                                entry.getValue().folder().orElse(entry.getValue().name())),
                        "!     Variant:     "
                            + entry.getValue().variant().id()
                            + ", "
                            + entry.getValue().symmetry().id(),
                        "!     Stress unit: " + DeckLines.unit(entry.getValue())))
            .collect(Collectors.joining("\n!\n")));
    slots.put(
        "STOP",
        switch (host) {
          case ABAQUS, ABAQUS_UHYPER -> "      call xit\n      error stop";
          case ABAQUS_VUMAT -> "      call xplb_exit\n      error stop";
          case CALCULIX -> "      stop 201";
        });
    int longest = models.keySet().stream().mapToInt(String::length).max().orElse(1);
    slots.put(
        "NAMES",
        Template.constants(
            "character(len=" + longest + ")",
            "names",
            models.keySet().stream()
                .map(name -> "'" + name + " ".repeat(longest - name.length()) + "'")
                .toList()));
    slots.put("SHALLOW", flags("shallow", FortranExport::isShallow));
    slots.put("ANISOTROPIC", flags("anisotropic", FortranExport::isAnisotropic));
    slots.put("SEPARABLE", flags("separable", model -> model.parts().isPresent()));
    slots.put(
        "DEVIATORIC",
        flags("deviatoric", model -> Form.of(model.variant()).inputs() != Inputs.PRINCIPAL));
    slots.put(
        "POISSON",
        Template.constants(
            "double precision",
            "poisson",
            models.values().stream()
                .map(
                    model ->
                        Template.number(
                            Math.min(
                                0.5, model.moduli().poisson() > 0 ? model.moduli().poisson() : 0)))
                .toList()));
    slots.put(
        "MODELS", cases(model -> true, "call tbnn_model_#(x, bar, wanted, w, g, h, t, inside)"));
    slots.put(
        "DIRECTIONS",
        cases(
            FortranExport::isAnisotropic,
            "call tbnn_directions_#(c, cof, det, wanted, w, g, h, s, d, ok)"));
    slots.put("FOAM_BELOW", Moduli.FOAM_BELOW + "d0");
    slots.put("LEAST_NORM", Template.number(Region.LEAST_NORM));
    slots.put("NEWTON_STEPS", Integer.toString(Kinematics.NEWTON_STEPS));
    slots.put("MAX_ORDER", Integer.toString(Kinematics.MAX_ORDER));
    slots.put("MAX_FEATURES", Integer.toString(Feature.all().size()));
    return slots;
  }

  private String flags(String name, Predicate<LearnedMaterial> holds) {
    return Template.constants(
        "logical",
        name,
        models.values().stream().map(model -> Template.logical(holds.test(model))).toList());
  }

  /** A case with a call for each model that is chosen, with its number in place of each #. */
  private String cases(Predicate<LearnedMaterial> chosen, String call) {
    List<LearnedMaterial> all = List.copyOf(models.values());
    return IntStream.range(0, all.size())
        .filter(m -> chosen.test(all.get(m)))
        .mapToObj(m -> ("      case (#)\n        " + call).replace("#", Integer.toString(m + 1)))
        .collect(Collectors.joining("\n"));
  }

  private static boolean isShallow(LearnedMaterial model) {
    return model.definition() instanceof ShallowDefinition;
  }

  private static boolean isAnisotropic(LearnedMaterial model) {
    return model.symmetry() != Symmetry.ISOTROPIC;
  }
}
