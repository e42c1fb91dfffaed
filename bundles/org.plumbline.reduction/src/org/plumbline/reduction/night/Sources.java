package org.plumbline.reduction.night;

import org.plumbline.reduction.adjust.Source;
import org.plumbline.reduction.input.NightInput;

/** The sources that a night shares with its station and with the network. */
public final class Sources {
  private Sources() {}

  /** Stands for the error of the latitude that a station's nights hold. */
  public static Source heldLatitude(String station) {
    return Source.of(Source.Kind.PENDING, "latitude of " + station);
  }

  public static Source heldLongitude(String station) {
    return Source.of(Source.Kind.PENDING, "longitude of " + station);
  }

  /** What is common to a night in one of its goals: anomalous refraction, the observer's form. */
  public static Source ofNight(NightInput night, String goal) {
    return Source.of(Source.Kind.NIGHT, goal + " of " + night.name());
  }
}
