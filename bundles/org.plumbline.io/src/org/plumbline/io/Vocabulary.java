package org.plumbline.io;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.plumbline.core.notation.Words;

/** The German, French, Italian, Spanish and English words that books use for our names. */
final class Vocabulary {
  private static final Map<String, String> TABLES =
      read(
          """
      stations: Stationen Station Standorte Punkte stazioni estaciones sites
      nights: Nächte Naechte Nacht Abende nuits soirées notti noches night evenings
      observations: Beobachtungen Messungen Durchgänge mesures osservazioni observaciones pointings readings obs
      instruments: Instrumente Geräte Geraete strumenti instrumentos
      wires: Fäden Faeden fils fili hilos
      stars: Sterne Katalog étoiles stelle estrellas
      signals: Signale Zeitsignale signaux segnali señales
      differences: Differenzen Längenunterschiede Laengenunterschiede differenze diferencias
      """);

  /** By the name without its unit. */
  private static final Map<String, String> COLUMNS =
      read(
          """
      station: Standort Ort Punkt stazione estación site
      latitude: Breite Polhöhe lat phi φ latitudine latitud
      longitude: Länge Laenge lon long lambda λ longitudine longitud
      height: Höhe Meereshöhe altitude altitudine quota altura elevation
      night: Nacht Abend nuit soirée notte noche
      date: Datum Tag data fecha
      observer: Beobachter observateur osservatore observador
      instrument: Gerät Geraet strumento instrumento
      clock: Uhr Zeitskala horloge pendule orologio reloj
      clock_correction: Uhrkorrektion Uhrkorrektur Uhrstand Stand
      clock_rate: Uhrgang Gang marche
      collimation: Kollimation Kollimationsfehler collimazione colimación
      temperature: Temperatur Lufttemperatur temp temperatura
      pressure: Luftdruck Druck Barometer pression pressione presión
      humidity: Feuchte Luftfeuchte Luftfeuchtigkeit humidité umidità humedad
      set: Satz Serie Gruppe groupe gruppo grupo series
      method: Methode Verfahren metodo
      star: Stern Gestirn étoile stella estrella
      mark: Mire Ziel mira
      time: Uhrzeit Zeit Uhrablesung Durchgangszeit heure ora tempo hora
      face: Lage Kreislage Fernrohrlage cercle posizione
      wire: Faden fil filo hilo
      offset: Ablage écart scarto
      level: Neigung Achsneigung Libelle inclinaison niveau inclinazione livella nivel inclination
      zenith: Zenitdistanz Zenithdistanz Zenitwinkel distance_zénithale distanza_zenitale distancia_cenital zenith_distance
      direction: Richtung Horizontalrichtung Hz direzione dirección
      ra: Rektaszension Rectascension AR α ascension_droite ascensione_retta ascensión_recta right_ascension
      dec: Deklination Declination Dekl δ déclinaison declinazione declinación
      magnitude: Helligkeit mag magnitudine magnitud
      magnification: Vergrößerung Vergroesserung Vergrösserung grossissement ingrandimento aumento
      distance: Abstand Fadenabstand Fadendistanz distanza distancia
      difference: Differenz Längenunterschied Laengenunterschied
      from: von
      to: nach
      weight: Gewicht poids peso
      """);

  /** No word for UTC is here that could as well mean a zone's time. */
  private static final Map<String, String> WORDS =
      read(
          """
      sidereal: Sternzeit Sternzeituhr Ortssternzeit sidéral sidérale temps_sidéral siderale sidéreo LST LAST
      mean: mittlere_Ortszeit MOZ temps_moyen_local LMT
      utc: Weltzeit TUC
      prime-vertical: erster_Vertikal 1._Vertikal premier_vertical primo_verticale primer_vertical
      azimuth: Azimut acimut
      yes: ja oui si
      no: nein non
      """);

  private Vocabulary() {}

  private static Map<String, String> read(String lines) {
    Map<String, String> ours = new HashMap<>();
    lines
        .lines()
        .forEach(
            line -> {
              String name = line.substring(0, line.indexOf(':'));
              Stream.of(line.split(":? ")).forEach(word -> ours.put(Words.keyword(word), name));
            });
    return ours;
  }

  static Optional<String> table(String name) {
    return Optional.ofNullable(TABLES.get(Words.keyword(name)));
  }

  static Optional<String> column(String name) {
    return Optional.ofNullable(COLUMNS.get(Words.keyword(name)));
  }

  static Optional<String> word(String word) {
    return Optional.ofNullable(WORDS.get(Words.keyword(word)));
  }
}
