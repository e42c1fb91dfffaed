package org.plumbline.ui.session;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.widgets.Widget;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.plumbline.io.Input;
import org.plumbline.io.Outputs;
import org.plumbline.ui.common.Dialogs;

/**
 * The service that knows the open campaigns and the active one, and tells of their changes. The row
 * in focus is told by the platform's selection service. For the window's thread only.
 */
@Component(service = Sessions.class)
public final class Sessions {
  /** What has changed. */
  public enum Change {
    /** A campaign was opened, closed or made the active one. */
    SESSIONS,
    EDITED,
    /** New results, or a new way to show them. */
    RESULTS,
    /** Whether a campaign has unsaved work, or what is known of its file. */
    STATE,
    /** The focus, and the editor must show it. */
    REVEAL
  }

  private final Toolbox toolbox;
  private final List<Session> all = new ArrayList<>();
  private final List<Consumer<Change>> listeners = new CopyOnWriteArrayList<>();
  private final FocusSelection selection = new FocusSelection(this);
  private Session active;

  @Activate
  public Sessions(@Reference Toolbox toolbox) {
    this.toolbox = toolbox;
  }

  /** Writes a file for the active campaign, or for none. */
  public Outputs outputs() {
    return active()
        .map(Session::outputs)
        .orElseGet(
            () ->
                new Outputs(
                    toolbox().extensions().importers(),
                    note -> Dialogs.ask("Backup", note.message(), "OK")));
  }

  public Toolbox toolbox() {
    return toolbox;
  }

  public FocusSelection selection() {
    return selection;
  }

  public List<Session> all() {
    return List.copyOf(all);
  }

  public Optional<Session> active() {
    return Optional.ofNullable(active);
  }

  public Optional<Session> of(EObject object) {
    return all.stream()
        .filter(session -> session.campaign() == EcoreUtil.getRootContainer(object))
        .findFirst();
  }

  /**
   * Shows a campaign in an editor.
   *
   * @param file null if it has none yet
   * @param unsaved whether it holds work that no file has
   */
  public Session open(Input input, Path file, boolean unsaved) throws CoreException {
    var session = new Session(this, input, file, unsaved);
    all.add(session);
    activate(session);
    session.show();
    return session;
  }

  /** Listens until the owner, which may be null, is disposed of, or what is returned is run. */
  public Runnable listen(Widget owner, Consumer<Change> listener) {
    listeners.add(listener);
    if (owner != null) {
      owner.addDisposeListener(event -> listeners.remove(listener));
    }
    return () -> listeners.remove(listener);
  }

  public void tell(Change change) {
    listeners.stream()
        .filter(listeners::contains)
        .forEach(listener -> SafeRunner.run(() -> listener.accept(change)));
    selection.publish();
  }

  public void activate(Session session) {
    if (session != active && all.contains(session)) {
      active = session;
      tell(Change.SESSIONS);
    }
  }

  void remove(Session session) {
    all.remove(session);
    if (active == session) {
      active = all.isEmpty() ? null : all.get(all.size() - 1);
    }
    tell(Change.SESSIONS);
  }

  /** After a change of the user's data or plug-ins: reduces every campaign anew. */
  public void reload() {
    toolbox.forget();
    all.forEach(session -> session.live().restart());
    tell(Change.EDITED);
  }
}
