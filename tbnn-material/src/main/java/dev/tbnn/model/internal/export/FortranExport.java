package dev.tbnn.model.internal.export;

import dev.tbnn.api.internal.FreeFaces;
import dev.tbnn.model.internal.DeepDefinition;
import dev.tbnn.model.internal.Definition;
import dev.tbnn.model.internal.LearnedMaterial;
import dev.tbnn.model.internal.NetworkEvaluator;
import dev.tbnn.model.internal.Region;
import dev.tbnn.model.internal.ShallowDefinition;
import dev.tbnn.model.internal.form.Form;
import dev.tbnn.model.internal.form.Inputs;
import dev.tbnn.model.internal.form.Term;
import dev.tbnn.model.internal.net.Scaling;
import dev.tbnn.model.internal.shallow.Kinematics;
import dev.tbnn.model.internal.shallow.ShallowTable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** A model as one Fortran file, with the lines that an input deck needs for it. */
public final class FortranExport {
  private final LearnedMaterial model;
  private final String networkTemplate;
  private final String host;
  private final Map<String, String> slots = new HashMap<>();

  /**
   * Prepares an export.
   *
   * @param host {@code abaqus} or {@code calculix}
   * @param name what the file's first comment calls the model
   */
  public FortranExport(LearnedMaterial model, String host, String name) {
    this.model = model;
    this.host = host;
    Definition definition = model.definition();

    double[] slabs = definition.region().slabs();
    slots.put("NAME", Template.comment(name));
    slots.put("VARIANT", model.name());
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
      describe(ShallowTable.of(shallow.network()));
      networkTemplate = "shallow";
    } else {
      describe((DeepDefinition) definition);
      networkTemplate = "network";
    }
  }

  /** The source for a file of this name: in free form for .f90 and later, or else in fixed form. */
  public String source(String fileName) {
    List<String> parts = new ArrayList<>(List.of("header", host, "material", networkTemplate));
    if (host.equals("abaqus")) {
      parts.add(model.parts().isPresent() ? "volume" : "no-volume");
    }
    String source =
        parts.stream()
            .map(part -> Template.fill(part + ".f", slots))
            .collect(Collectors.joining("\n"));
    return fileName.matches("(?is).*\\.f\\d\\d") ? Template.freeForm(source) : source;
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
    slots.put("POWERS", list(form.terms().stream().map(Term::power)));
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
