package org.plumbline.reduction.input;

import org.plumbline.core.fault.RowReference;

/** A station; the height is in metres. A faulty one has a cell that cannot be read. */
public record StationInput(
    RowReference source,
    String name,
    double latitude,
    double longitude,
    double height,
    double geodeticLatitude,
    double geodeticLongitude,
    boolean fixed,
    boolean faulty) {
  public StationInput at(double otherLatitude, double otherLongitude) {
    return new StationInput(
        source,
        name,
        otherLatitude,
        otherLongitude,
        height,
        geodeticLatitude,
        geodeticLongitude,
        fixed,
        faulty);
  }
}
