/**
 * A model's description and its evaluation: all that the material shares with training. It is
 * exported to training alone, and nothing here is promised to other programs.
 */
package dev.tbnn.model.definition;
