/** Checks that hold for any isotropic material, learned or written by hand. */
package dev.tbnn.api.check;
