package dev.tbnn.api.path;

import dev.tbnn.api.Deformation;

/**
 * One converged state on a path.
 *
 * @param load the load
 * @param deformation F
 * @param stress the six entries of the second Piola-Kirchhoff stress
 * @param cauchyStress the six entries of the Cauchy stress
 * @param nominalStress see {@link Load#nominalStress}
 * @param iterations the Newton iterations that the step took
 * @param inDomain whether the training data covered the state
 * @param stable whether the stiffness of the specimen's unknowns is positive definite
 */
public record PathPoint(
    double load,
    Deformation deformation,
    double[] stress,
    double[] cauchyStress,
    double nominalStress,
    int iterations,
    boolean inDomain,
    boolean stable) {}
