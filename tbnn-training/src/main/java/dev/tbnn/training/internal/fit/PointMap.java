package dev.tbnn.training.internal.fit;

/**
 * One point's residuals as a linear function of the network.
 *
 * <p>The network is asked at one or two probes: the state's invariants, and for some forms the
 * axis. A probe's features are the outputs y, then the three derivatives of {@code mix · y} by the
 * inputs. Residual r is {@code rows[r] · features − rest[r] · (the stress at rest) − targets[r]}.
 *
 * @param inputs the scaled inputs, three a probe
 * @param mix for a potential, what multiplies each output; one set a probe
 * @param rows for each residual, the weights of all probes' features
 * @param rest for each residual, its share of the correction at rest
 * @param targets for each residual, the data
 */
public record PointMap(
    double[] inputs, double[] mix, double[][] rows, double[] rest, double[] targets) {}
