package dev.tbnn.api;

/**
 * The two parts of an energy Ψ = Ψ̄(J^(−1/3) F) + U(J), for a host with mixed elements. Their
 * energies, stresses and tangents add up to the whole's.
 *
 * @param isochoric Ψ̄, whose Cauchy stress has no trace
 * @param volumetric U. At any F with det F = J, its Cauchy stress is U′(J) I, and the entry (0, 1)
 *     of its spatial tangent is U′ + J U″.
 */
public record Parts(Material isochoric, Material volumetric) {}
