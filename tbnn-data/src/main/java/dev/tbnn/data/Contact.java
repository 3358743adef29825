package dev.tbnn.data;

/**
 * Where a specimen starts to bear load.
 *
 * @param strain where the stress leaves its level
 * @param level the stress until then
 * @param isKink whether that fits clearly better than a rise from the first point
 * @param isSharp whether the stress then rises too suddenly for a tissue's toe
 * @param noise the scatter of the stress
 */
record Contact(double strain, double level, boolean isKink, boolean isSharp, double noise) {}
