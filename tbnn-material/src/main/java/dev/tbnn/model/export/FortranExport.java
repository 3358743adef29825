package dev.tbnn.model.export;

import dev.tbnn.api.internal.FreeFaces;
import dev.tbnn.api.io.OutputFiles;
import dev.tbnn.model.Model;
import dev.tbnn.model.definition.DeepDefinition;
import dev.tbnn.model.definition.Definition;
import dev.tbnn.model.definition.Form;
import dev.tbnn.model.definition.Inputs;
import dev.tbnn.model.definition.Kinematics;
import dev.tbnn.model.definition.LearnedMaterial;
import dev.tbnn.model.definition.OutputTerm;
import dev.tbnn.model.definition.Region;
import dev.tbnn.model.definition.Scaling;
import dev.tbnn.model.definition.ShallowDefinition;
import dev.tbnn.model.internal.kernel.NetworkEvaluator;
import dev.tbnn.model.internal.kernel.ShallowEnergy;
import dev.tbnn.model.internal.kernel.ShallowTable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** A model as one Fortran file, with the lines that an input deck needs for it. */
public final class FortranExport {
  /** The routine to write. */
  public enum Host {
    /** Abaqus/Standard's UMAT. */
    ABAQUS,
    /** CalculiX's umat_user. */
    CALCULIX
  }

  private final LearnedMaterial model;
  private final String networkTemplate;
  private final String host;
  private final Map<String, String> slots = new HashMap<>();

  /** Prepares the export of a model. */
  public static FortranExport of(Model model, Host host) {
    return new FortranExport(LearnedMaterial.of(model), host.name().toLowerCase(Locale.ROOT));
  }

  private FortranExport(LearnedMaterial model, String host) {
    this.model = model;
    this.host = host;
    Definition definition = model.definition();

    double[] slabs = definition.region().slabs();
    slots.put("NAME", Template.comment(model.folder().orElse(model.name())));
    slots.put("VARIANT", model.variant().id());
    slots.put("UNIT", Template.comment(model.stressUnit().orElse("that of the training data")));
    slots.put("THINNING", Template.number(-FreeFaces.contraction(model, 1)));
    slots.put(
        "DEVIATORIC", Template.logical(Form.of(model.variant()).inputs() != Inputs.PRINCIPAL));
    slots.put(
        "BY_MODE",
        Template.logical(definition.region().kind() == Region.Kind.VOLUME_SIZE_MODE_SLABS));
    slots.put("LEAST_NORM", Template.number(Region.LEAST_NORM));
    slots.put(
        "SLABS", Template.table("slabs", slabs.length > 0 ? slabs : new double[] {0, 0, 0, -1, 1}));
    slots.put("JETS", Template.fill("jets.f", Map.of()).stripTrailing());
    if (definition instanceof ShallowDefinition shallow) {
      describe(ShallowEnergy.tableOf(shallow.network()));
      networkTemplate = "shallow";
    } else {
      describe((DeepDefinition) definition);
      networkTemplate = "network";
    }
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
    List<String> parts = new ArrayList<>(List.of("header", host, "material", networkTemplate));
    if (host.equals("abaqus")) {
      parts.add(model.parts().isPresent() ? "volume" : "no-volume");
    }
    String source =
        parts.stream()
            .map(part -> Template.fill(part + ".f", slots))
            .collect(Collectors.joining("\n"));
    return fileName.matches("(?is).*\\.f(90|95|03|08|18|23)") ? Template.freeForm(source) : source;
  }

  /** The deck's lines, for the source in a file of this name. */
  public String deckLines(String fileName) {
    boolean symmetric = model.hasSymmetricTangent();
    Map<String, String> all = new HashMap<>(slots);
    all.put("FILE", Template.comment(fileName));
    all.put("UNSYMM", symmetric ? "" : ", UNSYMM");
    all.put("STEP_UNSYMM", symmetric ? "" : ", UNSYMM=YES");
    all.put(
        "HYBRID",
        model.parts().isPresent()
            ? "** For hybrid elements, add HYBRID FORMULATION=TOTAL to that keyword, and make the"
                + " constant 1."
            : "** This model couples shape and volume. Use it with elements that are not hybrid.");
    return Template.fill(host + ".inp", all);
  }

  private void describe(ShallowTable table) {
    DoubleStream.Builder neurons = DoubleStream.builder().add(table.neurons().length);
    for (ShallowTable.Row neuron : table.neurons()) {
      neurons
          .add(
              switch (neuron.activation()) {
                case SOFTPLUS -> 1;
                case RAMP -> 2;
              })
          .add(neuron.bias())
          .add(neuron.output())
          .add(neuron.inputs().length);
      for (int k = 0; k < neuron.inputs().length; k++) {
        neurons.add(neuron.inputs()[k] + 1).add(neuron.weights()[k]);
      }
    }
    slots.put("NEURONS", Template.table("neurons", neurons.build().toArray()));
    slots.put(
        "LINEAR",
        Template.table(
            "linear",
            DoubleStream.concat(Arrays.stream(table.linear()), DoubleStream.of(table.constant()))
                .toArray()));
    slots.put("FEATURES", Integer.toString(table.features().length));
    slots.put(
        "NAMES",
        Stream.of(table.features())
            .map(feature -> "!       " + feature.name())
            .collect(Collectors.joining("\n")));
    slots.put(
        "CODES",
        Stream.of(table.features())
            .map(feature -> "     &  " + list(feature.code().stream()))
            .collect(Collectors.joining(",\n")));
    slots.put("NEWTON_STEPS", Integer.toString(Kinematics.NEWTON_STEPS));
    slots.put("FIND_FEATURES", Template.fill("features.f", slots).stripTrailing());
  }

  private void describe(DeepDefinition definition) {
    Form form = definition.form();
    List<Integer> sizes = definition.layout().sizes();
    Scaling scaling = definition.scaling();
    slots.put("INPUTS", form.inputs().name());
    slots.put("BASIS", form.basis().name());
    slots.put("TERMS", Integer.toString(form.outputs()));
    slots.put("REST", Integer.toString(form.restInvariant() + 1));
    slots.put("OWNERS", list(form.terms().stream().map(term -> term.coefficient() + 1)));
    slots.put("POWERS", list(form.terms().stream().map(OutputTerm::power)));
    slots.put("AXES", list(form.terms().stream().map(term -> term.onAxis() ? 1 : 0)));
    slots.put("LAYERS", Integer.toString(sizes.size() - 1));
    slots.put("WIDEST", Collections.max(sizes).toString());
    slots.put(
        "SIZES", sizes.stream().map(size -> "     &  " + size).collect(Collectors.joining(",\n")));
    slots.put("OFFSET", Template.table("offset", NetworkEvaluator.atRest(definition)));
    slots.put("WEIGHTS", Template.table("weights", definition.parameters()));
    slots.put(
        "SCALING",
        String.join(
            "\n",
            Template.table("centre", scaling.inputOffset()),
            Template.table("matrix", scaling.inputMatrix()),
            Template.table("scales", scaling.outputScale())));
  }

  private static String list(Stream<Integer> numbers) {
    return numbers.map(Object::toString).collect(Collectors.joining(", "));
  }
}
