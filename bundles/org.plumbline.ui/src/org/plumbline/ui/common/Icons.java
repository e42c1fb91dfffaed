package org.plumbline.ui.common;

import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.viewers.DecorationOverlayIcon;
import org.eclipse.jface.viewers.IDecoration;
import org.eclipse.swt.graphics.Image;
import org.osgi.framework.FrameworkUtil;
import org.plumbline.core.fault.Fault;

/** The workbench's icons. They are SVG, so they are sharp at any scale. */
public final class Icons {
  private Icons() {}

  public static ImageDescriptor descriptor(String name) {
    return ImageDescriptor.createFromURL(
        FrameworkUtil.getBundle(Icons.class).getEntry("icons/" + name + ".svg"));
  }

  /** Shared; the caller must not dispose of it. */
  public static Image image(String name) {
    return JFaceResources.getResources().get(descriptor(name));
  }

  /** With a marker in its corner, unless the severity is null. */
  public static Image marked(String name, Fault.Severity severity) {
    return severity == null
        ? image(name)
        : JFaceResources.getResources()
            .get(
                new DecorationOverlayIcon(
                    image(name), descriptor(severity.word() + "-marker"), IDecoration.BOTTOM_LEFT));
  }
}
