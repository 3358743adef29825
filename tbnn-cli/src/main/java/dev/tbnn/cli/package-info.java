/** The {@code tbnn} command. Its commands and flags are promised; its classes are not. */
package dev.tbnn.cli;
