package dev.tbnn.api.check;

import java.util.List;

/**
 * Strong ellipticity on a grid of states.
 *
 * @param states how many were looked at
 * @param failures how many of them are not strongly elliptic
 * @param nearest the principal stretches of the failure with the least strain; empty if there is
 *     none
 */
public record RegionScan(int states, int failures, List<Double> nearest) {
  /** Copies the list. */
  public RegionScan {
    nearest = List.copyOf(nearest);
  }
}
