package org.plumbline.ui.session;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.widgets.Widget;
import org.plumbline.astro.store.DataFolder;
import org.plumbline.astro.store.SkyData;
import org.plumbline.model.snapshot.BookValidator;
import org.plumbline.plugins.Extensions;

/** The open campaigns, the active one, and the news of both. For the window's thread only. */
public final class Sessions {
  /** What has changed. */
  public enum Change {
    /** A campaign was opened, closed, saved or made the active one. */
    SESSIONS,
    EDITED,
    /** New results, or a new way to show them. */
    RESULTS,
    FOCUS,
    /** The focus, and the editor must show it. */
    REVEAL
  }

  private static final List<Session> ALL = new ArrayList<>();
  private static final List<Consumer<Change>> LISTENERS = new CopyOnWriteArrayList<>();
  private static Session active;
  private static Extensions extensions;
  private static SkyData data = new SkyData(DataFolder.ofUser());

  private Sessions() {}

  public static List<Session> all() {
    return List.copyOf(ALL);
  }

  public static Optional<Session> active() {
    return Optional.ofNullable(active);
  }

  public static Optional<Session> of(EObject object) {
    return ALL.stream()
        .filter(session -> session.campaign() == EcoreUtil.getRootContainer(object))
        .findFirst();
  }

  /** Listens until the owner is disposed of; for good if it is null. */
  public static void listen(Widget owner, Consumer<Change> listener) {
    LISTENERS.add(listener);
    if (owner != null) {
      owner.addDisposeListener(event -> LISTENERS.remove(listener));
    }
  }

  public static void tell(Change change) {
    LISTENERS.stream()
        .filter(LISTENERS::contains)
        .forEach(listener -> SafeRunner.run(() -> listener.accept(change)));
  }

  public static void activate(Session session) {
    if (session != active && ALL.contains(session)) {
      active = session;
      tell(Change.SESSIONS);
    }
  }

  static void add(Session session) {
    ALL.add(session);
    activate(session);
  }

  static void remove(Session session) {
    ALL.remove(session);
    if (active == session) {
      active = ALL.isEmpty() ? null : ALL.get(ALL.size() - 1);
    }
    tell(Change.SESSIONS);
  }

  public static Extensions extensions() {
    try {
      if (extensions == null) {
        extensions = Extensions.load();
        BookValidator.install(extensions.methods());
      }
      return extensions;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static SkyData data() {
    return data;
  }

  /** After a change of the user's data or plug-ins: reduces every campaign anew. */
  public static void reload() {
    extensions = null;
    data = new SkyData(DataFolder.ofUser());
    ALL.forEach(session -> session.live().restart());
    tell(Change.EDITED);
  }
}
