package org.plumbline.ui.dialogs;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.plumbline.plugins.Extensions;
import org.plumbline.plugins.PluginFolder;
import org.plumbline.ui.common.Buttons;
import org.plumbline.ui.common.Dialogs;
import org.plumbline.ui.session.Sessions;

/** The user's plug-ins, with install and remove. */
final class PluginsPage extends PreferencePages.ListPage {
  PluginsPage(Sessions sessions) {
    super("Plug-ins", sessions);
  }

  @Override
  List<List<String>> rows() {
    return sessions.toolbox().extensions().plugins().stream()
        .map(
            plugin ->
                List.of(
                    plugin.id(),
                    plugin.version(),
                    String.join(", ", plugin.provides()),
                    plugin.state(),
                    plugin.file().getFileName().toString()))
        .toList();
  }

  @Override
  protected Control createContents(Composite parent) {
    var area = new Composite(parent, SWT.NONE);
    Composite buttons =
        build(
            area,
            Extensions.TRUST + " Its views come and go with the next start.",
            List.of("Id", "Version", "Provides", "State"),
            4,
            2,
            4,
            6);
    Buttons.push(
        buttons,
        "&Install…",
        () ->
            Dialogs.fileToOpen("Install Plug-in", "*.jar")
                .ifPresent(
                    jar -> change("Installing " + jar, monitor -> PluginFolder.install(jar))));
    Buttons.push(
        buttons,
        "&Remove",
        () ->
            selected()
                .ifPresent(
                    row ->
                        change(
                            "Removing " + row[0],
                            monitor -> PluginFolder.remove(row[row.length - 1]))));
    Buttons.push(
        buttons,
        "&Disable or Enable",
        () ->
            selected()
                .ifPresent(
                    row ->
                        change(
                            "Moving " + row[0],
                            monitor ->
                                PluginFolder.setEnabled(
                                    row[row.length - 1], row[3].equals("disabled")))));
    return area;
  }
}
