/** Homogeneous loading paths. */
package dev.tbnn.api.path;
