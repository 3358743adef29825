/** Reads and runs Abaqus and CalculiX input decks. */
package dev.tbnn.fe.deck;
