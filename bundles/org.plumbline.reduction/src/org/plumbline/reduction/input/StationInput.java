package org.plumbline.reduction.input;

import org.plumbline.core.fault.RowReference;

/**
 * A station. A faulty one has a cell that cannot be read.
 *
 * @param height metres
 * @param positionError of the coordinates that are held, on the sky; NaN if the book gives none
 */
public record StationInput(
    RowReference source,
    String name,
    double latitude,
    double longitude,
    double height,
    double geodeticLatitude,
    double geodeticLongitude,
    double positionError,
    KnownGeoid known,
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
        positionError,
        known,
        fixed,
        faulty);
  }

  /** With the geodetic coordinates standing in for those that the book leaves blank. */
  public StationInput orGeodetic() {
    return at(
        Double.isNaN(latitude) ? geodeticLatitude : latitude,
        Double.isNaN(longitude) ? geodeticLongitude : longitude);
  }

  public StationInput setFree() {
    return new StationInput(
        source,
        name,
        latitude,
        longitude,
        height,
        geodeticLatitude,
        geodeticLongitude,
        positionError,
        known,
        false,
        faulty);
  }
}
