package org.plumbline.method;

/**
 * What a method determines of the station. Azimuths are parameters: {@link Parameter#azimuthOf}.
 */
public enum Goal {
  /** The clock correction, or with a UTC clock the longitude. */
  TIME,
  LATITUDE
}
