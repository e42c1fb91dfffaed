package org.plumbline.ui.session;

import java.nio.file.Path;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IPersistableElement;

/** The input of an editor: a campaign's session, or null for the welcome page. */
public record PartInput(String name, Session session) implements IEditorInput {
  @Override
  public <T> T getAdapter(Class<T> type) {
    return null;
  }

  @Override
  public boolean exists() {
    return false;
  }

  @Override
  public ImageDescriptor getImageDescriptor() {
    return null;
  }

  @Override
  public String getName() {
    return session == null ? name : session.title();
  }

  @Override
  public IPersistableElement getPersistable() {
    return null;
  }

  @Override
  public String getToolTipText() {
    return session == null
        ? name
        : session.storage().file().map(Path::toString).orElse("Not saved yet");
  }
}
