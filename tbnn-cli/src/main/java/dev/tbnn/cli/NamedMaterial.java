package dev.tbnn.cli;

import java.io.File;

/**
 * An argument of the form [NAME=]MATERIAL.
 *
 * @param name the name, or an empty text
 * @param material a model directory or a law
 */
record NamedMaterial(String name, String material) {
  /** A law's constants and a folder's name may hold "=" too. */
  static NamedMaterial of(String text) {
    boolean named = text.matches("(?s)[^=:/\\\\]+=.*") && !new File(text).exists();
    return new NamedMaterial(
        named ? text.substring(0, text.indexOf('=')).strip() : "",
        named ? text.substring(text.indexOf('=') + 1) : text);
  }
}
