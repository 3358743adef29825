/** Checks that hold for any material, learned or written by hand. */
package dev.tbnn.api.check;
