package dev.tbnn.model.export;

import dev.tbnn.api.Symmetry;
import dev.tbnn.model.definition.Activation;
import dev.tbnn.model.definition.DeepDefinition;
import dev.tbnn.model.definition.Definition;
import dev.tbnn.model.definition.Form;
import dev.tbnn.model.definition.LearnedMaterial;
import dev.tbnn.model.definition.OutputTerm;
import dev.tbnn.model.definition.Region;
import dev.tbnn.model.definition.Scaling;
import dev.tbnn.model.definition.ShallowDefinition;
import dev.tbnn.model.internal.kernel.DirectionTable;
import dev.tbnn.model.internal.kernel.NetworkEvaluator;
import dev.tbnn.model.internal.kernel.ShallowEnergy;
import dev.tbnn.model.internal.kernel.ShallowTable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The Fortran that holds one model's tables. Its routines carry the model's number. */
final class ModelRoutines {
  private final Map<String, String> slots = new HashMap<>();
  private final List<String> templates = new ArrayList<>();

  ModelRoutines(LearnedMaterial model, int number) {
    Definition definition = model.definition();
    Region region = definition.region();
    slots.put("K", Integer.toString(number));
    slots.put("NAME", Template.comment(model.folder().orElse(model.name())));
    slots.put("BY_MODE", Template.logical(region.kind() == Region.Kind.VOLUME_SIZE_MODE_SLABS));
    slots.put(
        "SLABS",
        Template.table(
            "slabs", region.slabs().length > 0 ? region.slabs() : new double[] {0, 0, 0, -1, 1}));
    if (definition instanceof ShallowDefinition shallow) {
      templates.add("shallow-model.f");
      describe(ShallowEnergy.tableOf(shallow.network()));
      if (shallow.symmetry() != Symmetry.ISOTROPIC) {
        templates.add("directions-model.f");
        describe(DirectionTable.of(ShallowEnergy.freeAtRest(shallow.network())), region);
      }
    } else {
      templates.addAll(List.of("deep-model.f", "network.f"));
      slots.put("JETS", Template.fill("jets.f", Map.of()).stripTrailing());
      describe((DeepDefinition) definition);
    }
  }

  String source() {
    return templates.stream()
        .map(name -> Template.fill(name, slots))
        .collect(Collectors.joining("\n"));
  }

  /** As {@code shallow.f} reads them. */
  private void describe(ShallowTable table) {
    List<Integer> plan = new ArrayList<>(List.of(table.features().length, table.neurons().length));
    Set<Integer> orders = new LinkedHashSet<>();
    Stream.of(table.features()).forEach(feature -> require(feature.code().get(1), orders));
    plan.addAll(orders);
    plan.add(0);
    Stream.of(table.features()).forEach(feature -> plan.addAll(feature.code()));
    DoubleStream.Builder weights = DoubleStream.builder().add(table.constant());
    Arrays.stream(table.linear()).forEach(weights);
    for (ShallowTable.Row neuron : table.neurons()) {
      plan.add(code(neuron.activation()));
      plan.add(neuron.inputs().length);
      IntStream.of(neuron.inputs()).forEach(place -> plan.add(place + 1));
      Arrays.stream(neuron.weights()).forEach(weights.add(neuron.bias()).add(neuron.output()));
    }
    slots.put("PLAN", Template.table("plan", plan));
    slots.put("WEIGHTS", Template.table("weights", weights.build().toArray()));
    slots.put(
        "FEATURE_NAMES",
        Stream.of(table.features())
            .map(feature -> "!       " + feature.name())
            .collect(Collectors.joining("\n")));
  }

  private static int code(Activation activation) {
    return switch (activation) {
      case SOFTPLUS -> 1;
      case RAMP -> 2;
    };
  }

  /**
   * Adds the order of a power sum after those that {@link Kinematics} makes it of. The order 1
   * brings −1 with it.
   */
  private static void require(int order, Set<Integer> orders) {
    int unit = Integer.signum(order);
    if (order == unit && order != 0) {
      orders.add(1);
    } else if (Math.abs(order) > 2 && !orders.contains(order)) {
      (order % 2 == 0
              ? List.of(order / 2, -order / 2)
              : List.of(unit, order - unit, order - 2 * unit, order - 3 * unit))
          .forEach(part -> require(part, orders));
      orders.add(order);
    }
  }

  /** As {@code directions.f} reads them. A table without neurons gets one with no weights. */
  private void describe(DirectionTable table, Region region) {
    int inputs = DirectionTable.INPUTS;
    DoubleStream.Builder neurons = DoubleStream.builder();
    for (int n = 0; n < table.outputs().length; n++) {
      Arrays.stream(table.weights(), inputs * n, inputs * (n + 1)).forEach(neurons);
      neurons.add(table.outputs()[n]).add(code(table.activation(n)));
    }
    slots.put(
        "NEURONS",
        Template.table(
            "neurons",
            table.outputs().length > 0 ? neurons.build().toArray() : new double[inputs + 2]));
    slots.put(
        "TENSORS",
        Template.table(
            "tensors",
            DoubleStream.concat(Arrays.stream(table.stress()), Arrays.stream(table.stiffness()))
                .toArray()));
    slots.put(
        "BOUNDS",
        Template.table(
            "bounds",
            region.bounds().length > 0
                ? region.bounds()
                : IntStream.range(0, Region.BOUNDS).mapToDouble(k -> k < 3 ? 0 : 1e30).toArray()));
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
