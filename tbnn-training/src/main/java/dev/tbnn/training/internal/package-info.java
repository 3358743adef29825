/** Shared by tbnn's own modules. Nothing in this package or below is promised to other programs. */
package dev.tbnn.training.internal;
