/** Shared by tbnn's own modules. Nothing here is promised to other programs. */
package dev.tbnn.api.internal;
