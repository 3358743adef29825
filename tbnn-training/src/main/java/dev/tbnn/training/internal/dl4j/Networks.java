package dev.tbnn.training.internal.dl4j;

import dev.tbnn.model.definition.Constraint;
import dev.tbnn.model.definition.Layout;
import org.deeplearning4j.nn.conf.NeuralNetConfiguration;
import org.deeplearning4j.nn.conf.constraint.NonNegativeConstraint;
import org.deeplearning4j.nn.conf.layers.DenseLayer;
import org.deeplearning4j.nn.conf.layers.FeedForwardLayer;
import org.deeplearning4j.nn.conf.layers.Layer;
import org.deeplearning4j.nn.conf.layers.OutputLayer;
import org.deeplearning4j.nn.multilayer.MultiLayerNetwork;
import org.nd4j.linalg.activations.Activation;
import org.nd4j.linalg.activations.IActivation;
import org.nd4j.linalg.api.buffer.DataType;
import org.nd4j.linalg.factory.Nd4j;
import org.nd4j.linalg.lossfunctions.ILossFunction;

/** Our layouts as Deeplearning4j networks. Its flat parameters have the same order as ours. */
public final class Networks {
  private Networks() {}

  /** Dense softplus layers and a linear output layer, in doubles, with the constraint's signs. */
  public static MultiLayerNetwork build(
      Layout layout, Constraint constraint, double[] parameters, ILossFunction loss, double rate) {
    return build(
        layout, constraint, parameters, Activation.SOFTPLUS.getActivationFunction(), loss, rate);
  }

  /** The same with any activation in the hidden layers. */
  public static MultiLayerNetwork build(
      Layout layout,
      Constraint constraint,
      double[] parameters,
      IActivation hidden,
      ILossFunction loss,
      double rate) {
    NeuralNetConfiguration.ListBuilder list =
        new NeuralNetConfiguration.Builder()
            .dataType(DataType.DOUBLE)
            .seed(0)
            .miniBatch(false)
            .updater(new org.nd4j.linalg.learning.config.Adam(rate))
            .list();
    for (int layer = 0; layer < layout.layers(); layer++) {
      FeedForwardLayer.Builder<?> builder =
          layer + 1 < layout.layers()
              ? new DenseLayer.Builder().activation(hidden)
              : new OutputLayer.Builder(loss).activation(Activation.IDENTITY);
      builder.nIn(layout.inputs(layer)).nOut(layout.outputs(layer));
      if (constraint.mustBeNonNegative(layer)) {
        builder.constrainWeights(new NonNegativeConstraint());
      }
      Layer built = builder.build();
      list.layer(built);
    }
    MultiLayerNetwork network = new MultiLayerNetwork(list.build());
    network.init(Nd4j.createFromArray(parameters).reshape(1, -1), false);
    return network;
  }
}
