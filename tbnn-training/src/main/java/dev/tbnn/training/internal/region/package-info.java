/** What data cover: the training region, and the modes and paths within it. */
package dev.tbnn.training.internal.region;
