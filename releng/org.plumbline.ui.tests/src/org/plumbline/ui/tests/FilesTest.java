package org.plumbline.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.junit.jupiter.api.Test;
import org.plumbline.core.fault.Fault;
import org.plumbline.model.Campaign;
import org.plumbline.model.file.CampaignFile;
import org.plumbline.report.CampaignReport;
import org.plumbline.ui.common.Dialogs;
import org.plumbline.ui.common.Palette;
import org.plumbline.ui.dialogs.Exports;
import org.plumbline.ui.dialogs.ImportWizard;
import org.plumbline.ui.session.Opening;
import org.plumbline.ui.session.Recovery;
import org.plumbline.ui.session.Session;
import org.plumbline.ui.session.Sessions;

/** Nothing is lost: saving, reopening, importing, changes on disk and recovery. */
class FilesTest extends WorkbenchFixture {
  private static String firstTime(Campaign campaign) {
    return campaign.getNights().get(0).getObservations().get(0).getTime();
  }

  @Test
  void savesAWrongCellThatIsStillBeingTypedAndReopensIt() {
    Ui.follow("zurich-1927");
    Path file = folder.resolve("x.campaign");
    save(file);
    var grid = new Grid();
    grid.select("time", 0);
    grid.begin("21:2?");
    Ui.run(() -> Dialogs.page().saveEditor(Dialogs.page().getActiveEditor(), false));
    Ui.run(Ui.session()::discard);
    open(file);
    assertEquals("21:2?", new Grid().text("time", 0));
  }

  @Test
  void closingAsksAboutUnsavedWork() throws IOException {
    open(EXAMPLES.resolve("zurich-1927"));
    Path file = folder.resolve("x.campaign");
    save(file);
    var grid = new Grid();
    grid.select("time", 0);
    grid.type("21:21:01");
    Ui.begin(() -> Dialogs.page().closeEditor(Dialogs.page().getActiveEditor(), true));
    Ui.press("Save");
    Ui.until("the close", () -> Sessions.all().isEmpty());
    assertEquals("21:21:01", firstTime(CampaignFile.load(file)));
  }

  @Test
  void aChangeOnDiskIsNoticed() throws IOException {
    Ui.follow("zurich-1927");
    Path file = folder.resolve("x.campaign");
    save(file);
    Files.writeString(file, Files.readString(file).replace("21:21:00", "21:21:00.5"));
    Ui.assertHolds(Ui.press("Load It"), "changed by another program");
    Ui.until(
        "the new content",
        () ->
            Sessions.active()
                .filter(session -> firstTime(session.campaign()).equals("21:21:00.5"))
                .isPresent());
  }

  @Test
  void unsavedWorkIsOfferedBackAfterACrash() throws IOException {
    Ui.follow("zurich-1927");
    var grid = new Grid();
    grid.select("time", 0);
    grid.type("21:21:07");
    Ui.until("the copy", () -> copies().size() == 1);
    assertEquals(List.of(), Recovery.orphans());
    // A crash leaves the copy behind with nobody holding its lock.
    Files.copy(copies().get(0).toPath(), Recovery.folder().resolve("crashed.campaign"));
    Ui.run(Ui.session()::discard);
    Ui.begin(Opening::offerRecovery);
    Ui.assertHolds(Ui.press("Recover"), "zurich-1927");
    assertEquals("21:21:07", new Grid().text("time", 0));
    assertTrue(Ui.call(Ui.session()::isDirty));
    Ui.until("the old copy to go", () -> Recovery.orphans().isEmpty());
  }

  private static List<File> copies() {
    return Stream.ofNullable(
            Recovery.folder().toFile().listFiles((any, name) -> name.endsWith(".campaign")))
        .flatMap(Stream::of)
        .toList();
  }

  @Test
  void theWizardColoursCellsMapsAColumnAndImportsAsOneEdit() throws IOException {
    for (String table : List.of("stations", "nights", "observations", "instruments")) {
      Files.writeString(
          folder.resolve(table + ".csv"),
          Files.readString(EXAMPLES.resolve("zurich-1927/" + table + ".csv"))
              .replace(",time,", ",Uhrzeit,")
              .replace("sidereal", "Sternzeit"));
    }
    Ui.follow("longitude-sarajevo-1887");
    Session session = Ui.session();
    Ui.begin(() -> ImportWizard.open(folder));
    Ui.choose("Into", "The campaign longitude-sarajevo-1887");
    Ui.press("Next >");
    Table preview = Ui.find(Table.class, "preview");
    Ui.until("the preview", () -> preview.getItemCount() == 2);
    assertEquals(
        Palette.behind(Fault.Severity.WARNING), Ui.call(() -> preview.getItem(0).getBackground(5)));
    assertEquals(
        Palette.behind(Fault.Severity.ERROR), Ui.call(() -> preview.getItem(0).getBackground(0)));
    Ui.choose("Column", "Uhrzeit");
    Ui.choose("is read as column", "time");
    assertEquals(Palette.good(), Ui.call(() -> preview.getItem(0).getBackground(5)));
    Ui.choose("Table", "nights");
    Ui.choose("Column", "clock");
    Ui.choose("is read as word", "sidereal");
    Ui.press("Finish");
    Ui.until("the import", () -> session.campaign().getNights().size() == 1);
    assertEquals(
        List.of(
            "table,column,word,read_as",
            "observations,Uhrzeit,,time",
            "nights,clock,Sternzeit,sidereal"),
        Files.readAllLines(folder.resolve("mapping.csv")));
    Ui.settle();
    Ui.assertHolds(Ui.lines("results"), "clock correction|+3.98 s");
    Ui.command(IWorkbenchCommandConstants.EDIT_UNDO);
    assertEquals(2, session.campaign().getStations().size());
    assertEquals(List.of(), session.campaign().getNights());
  }

  @Test
  void writesAReport() throws IOException {
    Ui.follow("zurich-1927");
    Session session = Ui.session();
    Path file = folder.resolve("report.html");
    Ui.call(
        () -> {
          Exports.writeReport(session, file, CampaignReport.Detail.FULL);
          return file;
        });
    Ui.assertHolds(Files.readString(file), "+173.307 s");
  }
}
