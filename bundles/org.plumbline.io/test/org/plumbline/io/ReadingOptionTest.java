package org.plumbline.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.core.fault.Fault;
import org.plumbline.model.book.Cells;
import org.plumbline.model.book.Fields;

/** A mapping states how files are read, and proposals never guess a unit. */
class ReadingOptionTest {
  @TempDir private Path folder;

  private Input read(String mapping, String stations) throws IOException {
    Files.writeString(folder.resolve("mapping.csv"), "table,column,word,read_as\n" + mapping);
    Files.writeString(folder.resolve("stations.csv"), stations);
    return Input.read(folder, List.of());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "comma|1.469|1469",
        "comma|1.469,5|1469.5",
        "comma|1,469|1.469",
        "comma|0.469|0.469",
        "point|1,469|1469",
        "point|1.469|1.469"
      })
  void aStatedDecimalMarkSettlesThousands(String mark, String cell, double height)
      throws IOException {
    Input input = read("*,,decimal_mark," + mark + "\n", "station;height_m\nA;" + cell + "\n");
    assertEquals(List.of(), input.faults());
    assertEquals(
        height,
        Fields.HEIGHT.number(Cells.text(input.campaign().getStations().get(0), Fields.HEIGHT)));
  }

  @Test
  void aTablesOwnOptionGoesBeforeTheBooks() throws IOException {
    Input input =
        read(
            "*,,delimiter,comma\nstations,,delimiter,bar\nstations,,header_row,2\n",
            "station,latitude,longitude\nstation|latitude\nA, old|47\n");
    assertEquals("A, old", input.campaign().getStations().get(0).getName());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "delimiter,space",
        "encoding,klingon",
        "encoding,-",
        "header_row,0",
        "decimal_mark,dot"
      })
  void anUnknownValueIsAnErrorWithItsLine(String option) throws IOException {
    Fault fault = read("*,," + option + "\n", "station\nA\n").faults().get(0);
    assertTrue(fault.isError() && fault.place().endsWith("mapping.csv:2"), fault.toString());
  }

  @Test
  void proposalsTakeTheUnitFromTheHeaderAndNeverGuessIt() {
    var table =
        new RawTable(
            "Feldbuch",
            "",
            1,
            List.of(
                "Nuit",
                "Série",
                "Méthode",
                "Étoile",
                "Zenitdistanz (gon)",
                "Richtung",
                "Neigung in \"",
                "Ablage [mm]"),
            List.of());
    RawTable mapped = MappingProposal.of(List.of(table), Mapping.NONE, Mapping.NONE).apply(table);
    assertEquals("observations", mapped.name());
    assertEquals(
        List.of(
            "night",
            "set",
            "method",
            "star",
            "zenith_gon",
            "Richtung",
            "level_arcsec",
            "Ablage [mm]"),
        mapped.header());
  }
}
