package org.plumbline.ui.dialogs;

import java.util.List;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.preference.PreferencePage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.plumbline.report.style.Style;
import org.plumbline.ui.common.Choices;
import org.plumbline.ui.common.Dialogs;
import org.plumbline.ui.common.Settings;
import org.plumbline.ui.session.Sessions;

/** Angle units, digits and the theme. */
final class DisplayPage extends PreferencePage {
  private final Sessions sessions;
  private int angles = Settings.style().angles().ordinal();
  private int digits = Settings.style().extraDigits();
  private int theme = Settings.theme().ordinal();

  DisplayPage(Sessions sessions) {
    super("Display");
    this.sessions = sessions;
    noDefaultButton();
  }

  @Override
  protected Control createContents(Composite parent) {
    var area = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).applyTo(area);
    Choices.combo(
        area,
        "A&ngles in results",
        List.of("Degrees, minutes and seconds", "Decimal degrees", "Gon"),
        angles,
        index -> angles = index);
    Choices.combo(
        area,
        "D&igits",
        List.of("As the standard deviation warrants", "One more", "Two more", "Three more"),
        digits,
        index -> digits = index);
    Choices.combo(
        area,
        "&Theme, from the next start",
        List.of("As the system", "Light", "Dark"),
        theme,
        index -> theme = index);
    return area;
  }

  @Override
  public boolean performOk() {
    boolean saved =
        Dialogs.attempt(
            "Preferences",
            () ->
                Settings.set(
                    Settings.Theme.values()[theme],
                    new Style(Style.AngleUnit.values()[angles], digits)));
    sessions.tell(Sessions.Change.RESULTS);
    return saved;
  }
}
