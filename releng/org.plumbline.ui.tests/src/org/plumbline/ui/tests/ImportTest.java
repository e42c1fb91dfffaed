package org.plumbline.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.plumbline.core.fault.Fault;
import org.plumbline.core.file.Home;
import org.plumbline.io.Input;
import org.plumbline.model.Station;
import org.plumbline.model.book.Cells;
import org.plumbline.model.book.Fields;
import org.plumbline.ui.common.Palette;
import org.plumbline.ui.dialogs.ImportWizard;
import org.plumbline.ui.dialogs.Opening;
import org.plumbline.ui.session.Session;

/** The import wizard, on Zürich 1927 as a German office would keep it. */
class ImportTest extends WorkbenchFixture {
  private static final Charset WINDOWS = Charset.forName("windows-1252");

  @BeforeEach
  void forgetEarlierImports() throws IOException {
    Files.deleteIfExists(Home.folder().resolve("names.csv"));
  }

  private Path book(String name, Charset charset, String station, String offset)
      throws IOException {
    Path book = Files.createDirectory(folder.resolve(name));
    Files.writeString(
        book.resolve("Stationen.csv"),
        "Station;Breite;Länge;Höhe\r\n" + station + ";47 22 38,5;8 33 04;1.469\r\n",
        charset);
    Files.writeString(
        book.resolve("Naechte.csv"),
        "Nacht;Station;Datum;Beobachter;Uhr\r\nN1;" + station + ";30.08.1927;P. Engi;Sternzeit\r\n",
        charset);
    Files.writeString(
        book.resolve("Beobachtungen.csv"),
        "Nacht;Satz;Methode;Stern;Uhrzeit;"
            + offset
            + ";Neigung [s];Rektaszension;Deklination;Bemerkung\r\n"
            + "N1;1;Döllen;Polaris;21:21:00;-0,826;0,009;1:36:05,92;88 54 40,18;klar\r\n"
            + "N1;1;Döllen;1 Peg;21:21:34,732;0;0,009;21:18:44,802;19 29 41,70;Böen\r\n",
        charset);
    return book;
  }

  private static Table preview() {
    Ui.press("Next >");
    Table preview = Ui.find(Table.class, "preview");
    Ui.until("the preview", () -> preview.getItemCount() == 2);
    return preview;
  }

  private static void finish(String result) {
    Shell wizard = Ui.dialog("Import Field Book");
    Ui.press("Finish");
    Ui.until("the import", wizard::isDisposed);
    Ui.settle();
    Ui.assertHolds(Ui.lines("results"), result);
  }

  /** The book does not say that its time star's place includes the diurnal aberration. */
  private static final String RESULT = "clock correction|+4.00 s";

  @Test
  void germanNamesAreProposedAndKeptWithTheBook() throws IOException {
    Path book = book("german", WINDOWS, "Zürich", "Ablage [s]");
    Ui.begin(() -> new Opening(Ui.sessions()).open(book));
    Table preview = preview();
    assertEquals("Ablage [s] → offset_s", Ui.call(() -> preview.getColumn(6).getText()));
    finish(RESULT);
    assertEquals("Böen", Cells.extra(pointings(0).get(1), "bemerkung"));
    Ui.run(Ui.session()::discard);
    open(book);
    Ui.assertHolds(Ui.lines("results"), RESULT);
  }

  @Test
  void aUnitIsNotGuessedButTheUsersChoiceIsRemembered() throws IOException {
    Path first = book("first", WINDOWS, "Zürich", "Ablage");
    Ui.follow("longitude-sarajevo-1887");
    Session session = Ui.session();
    Ui.begin(() -> ImportWizard.open(Ui.sessions(), first));
    Ui.choose("Into", "The campaign longitude-sarajevo-1887");
    Table preview = preview();
    assertEquals(
        Palette.behind(Fault.Severity.WARNING), Ui.call(() -> preview.getItem(0).getBackground(6)));
    Ui.choose("Column", "Ablage");
    Ui.choose("is read as column", "offset_s");
    assertEquals(Palette.good(), Ui.call(() -> preview.getItem(0).getBackground(6)));
    finish(RESULT);
    Ui.command(IWorkbenchCommandConstants.EDIT_UNDO);
    assertEquals(List.of(), session.campaign().getNights());
    Path second = book("second", WINDOWS, "Zürich", "Ablage");
    Ui.begin(() -> ImportWizard.open(Ui.sessions(), second));
    preview();
    finish(RESULT);
  }

  @Test
  void encodingHeaderRowAndDecimalMarkCanBeStated() throws IOException {
    Charset central = Charset.forName("windows-1250");
    Path book = book("czech", central, "Ondřejov", "Ablage [s]");
    Path nights = book.resolve("Naechte.csv");
    Files.writeString(nights, "Feldbuch;Band 3\r\n" + Files.readString(nights, central), central);
    Ui.begin(() -> ImportWizard.open(Ui.sessions(), book));
    Table preview = preview();
    Ui.choose("Table", "Naechte");
    for (List<String> option :
        List.of(
            List.of("Header row", "2"),
            List.of("Encoding", "windows-1250"),
            List.of("Delimiter", "semicolon"),
            List.of("Decimal mark", "comma"))) {
      Ui.choose(option.get(0), option.get(1));
    }
    Ui.until("the night", () -> preview.getItemCount() == 1);
    finish(RESULT);
    Station station = Input.read(book, List.of()).campaign().getStations().get(0);
    assertEquals(
        List.of("Ondřejov", "1469"),
        List.of(station.getName(), Cells.text(station, Fields.HEIGHT)));
  }
}
