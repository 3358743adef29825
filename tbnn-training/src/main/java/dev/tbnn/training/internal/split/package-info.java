/**
 * Fits split-pot. The neurons' knots are fixed by the range of the data, so the stress is linear in
 * the unknown weights, and a fit is a ridge regression with no seed and no local minimum.
 */
package dev.tbnn.training.internal.split;
