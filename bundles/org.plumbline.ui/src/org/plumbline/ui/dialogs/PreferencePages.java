package org.plumbline.ui.dialogs;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.preference.PreferenceDialog;
import org.eclipse.jface.preference.PreferenceManager;
import org.eclipse.jface.preference.PreferenceNode;
import org.eclipse.jface.preference.PreferencePage;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.RowLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.plumbline.ui.common.Columns;
import org.plumbline.ui.common.Dialogs;
import org.plumbline.ui.session.Sessions;

/** The preferences: display, data and plug-ins. The platform's own pages are left out. */
public final class PreferencePages {
  private PreferencePages() {}

  public static void open(Sessions sessions, String page) {
    var manager = new PreferenceManager();
    manager.addToRoot(new PreferenceNode("display", new DisplayPage(sessions)));
    manager.addToRoot(new PreferenceNode("data", new DataPage(sessions)));
    manager.addToRoot(new PreferenceNode("plugins", new PluginsPage(sessions)));
    var dialog = new PreferenceDialog(Dialogs.shell(), manager);
    dialog.setSelectedNode(page);
    dialog.setMinimumPageSize(780, 380);
    dialog.setHelpAvailable(false);
    dialog.open();
  }

  /** A page with a line of explanation, a table of text, and a row of buttons. */
  abstract static class ListPage extends PreferencePage {
    final Sessions sessions;
    private TableViewer table;

    ListPage(String title, Sessions sessions) {
      super(title);
      this.sessions = sessions;
      noDefaultAndApplyButton();
    }

    abstract List<List<String>> rows() throws IOException;

    /** Builds the page, and returns the row for its buttons. */
    Composite build(Composite area, String explanation, List<String> titles, int... weights) {
      GridLayoutFactory.fillDefaults().applyTo(area);
      var label = new Label(area, SWT.WRAP);
      label.setText(explanation);
      GridDataFactory.fillDefaults().hint(400, SWT.DEFAULT).applyTo(label);
      table = Columns.table(area, getTitle());
      for (int i = 0; i < titles.size(); i++) {
        int column = i;
        Columns.add(
            table,
            titles.get(i),
            weights[i],
            SWT.LEFT,
            String[].class,
            row -> row[column],
            row -> null,
            () -> false);
      }
      var buttons = new Composite(area, SWT.NONE);
      buttons.setLayout(new RowLayout());
      refresh();
      return buttons;
    }

    Optional<String[]> selected() {
      return Optional.ofNullable((String[]) table.getStructuredSelection().getFirstElement());
    }

    private void refresh() {
      Dialogs.attempt(
          getTitle(),
          () -> table.setInput(rows().stream().map(row -> row.toArray(String[]::new)).toList()));
    }

    /** Makes a change, and has every open campaign reduced with it. */
    void change(String task, Dialogs.LongWork<?> work) {
      Dialogs.attempt(getTitle(), () -> Dialogs.busy(task, work));
      sessions.reload();
      refresh();
    }
  }
}
