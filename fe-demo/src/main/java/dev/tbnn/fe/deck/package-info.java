/** Reads and runs Abaqus and CalculiX input decks. */
@org.jspecify.annotations.NullMarked
package dev.tbnn.fe.deck;
