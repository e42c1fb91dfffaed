package org.plumbline.ui.help;

import java.io.IOException;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.plumbline.core.file.Log;
import org.plumbline.ui.common.Dialogs;

/** Shows the log, with its newest entries in view. */
public final class LogWindow {
  private LogWindow() {}

  public static void open() throws IOException {
    String log = Log.read();
    var shell = new Shell(Dialogs.shell(), SWT.SHELL_TRIM);
    shell.setText("Log: " + Log.file());
    shell.setLayout(new FillLayout());
    var text = new Text(shell, SWT.READ_ONLY | SWT.MULTI | SWT.V_SCROLL | SWT.H_SCROLL);
    text.setData(Dialogs.ID, "log");
    text.setFont(JFaceResources.getTextFont());
    text.setText(log.isEmpty() ? "Nothing has gone wrong." : log);
    shell.setSize(900, 560);
    shell.open();
    text.setSelection(text.getCharCount());
  }
}
