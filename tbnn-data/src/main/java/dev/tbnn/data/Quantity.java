package dev.tbnn.data;

import dev.tbnn.api.math.Tensors;
import java.util.List;
import java.util.stream.IntStream;

/** The tensors that a table's columns can hold. */
public enum Quantity {
  F("F", false, "F"),
  C("C", true, "C"),
  S("S", true, "the second Piola-Kirchhoff stress S"),
  P("P", false, "the first Piola-Kirchhoff stress P"),
  SIGMA("sigma", true, "the Cauchy stress sigma");

  private final String prefix;
  private final boolean symmetric;
  private final String description;

  Quantity(String prefix, boolean symmetric, String description) {
    this.prefix = prefix;
    this.symmetric = symmetric;
    this.description = description;
  }

  /** The names of its six or nine columns. */
  public List<String> columns() {
    return IntStream.range(0, symmetric ? 6 : 9).mapToObj(k -> name(row(k), column(k))).toList();
  }

  String description() {
    return description;
  }

  boolean isSymmetric() {
    return symmetric;
  }

  int row(int entry) {
    return symmetric ? Tensors.row(entry) : entry / 3;
  }

  int column(int entry) {
    return symmetric ? Tensors.column(entry) : entry % 3;
  }

  String name(int row, int column) {
    return prefix + (row + 1) + (column + 1);
  }
}
