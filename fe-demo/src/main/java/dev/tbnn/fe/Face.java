package dev.tbnn.fe;

/**
 * One side of an element.
 *
 * @param element its place in the mesh
 * @param side from 0, in the order of Abaqus's P1, P2 and so on
 */
public record Face(int element, int side) {}
