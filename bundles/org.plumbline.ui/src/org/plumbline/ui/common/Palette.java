package org.plumbline.ui.common;

import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.forms.FormColors;
import org.eclipse.ui.forms.IFormColors;
import org.eclipse.ui.forms.widgets.ExpandableComposite;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.eclipse.ui.forms.widgets.Section;
import org.plumbline.core.fault.Fault;
import org.plumbline.report.chart.Ink;

/** The colours of what the workbench paints itself, in the light and the dark theme. */
public final class Palette {
  private static boolean dark;

  private Palette() {}

  /** Settles the theme; the platform reads it when the workbench starts. */
  public static void chooseTheme() {
    dark =
        Settings.theme() == Settings.Theme.DARK
            || Settings.theme() == Settings.Theme.SYSTEM && Display.isSystemDarkTheme();
    InstanceScope.INSTANCE
        .getNode("org.eclipse.e4.ui.css.swt.theme")
        .put("themeid", "org.eclipse.e4.ui.css.theme." + (dark ? "e4_dark" : "e4_default"));
    darkenNativeParts();
    // This hears of a new control before the theme does, and so covers the platform's dialogs too.
    Display.getCurrent()
        .addListener(
            SWT.Skin,
            event -> {
              if (event.widget instanceof Button button && (button.getStyle() & SWT.PUSH) != 0) {
                keepNative(button);
              }
            });
  }

  /** Menus and scroll bars are the system's. SWT can darken them, but has no public call for it. */
  private static void darkenNativeParts() {
    try {
      Class<?> system =
          SWT.class
              .getClassLoader()
              .loadClass("org.eclipse.swt.internal." + SWT.getPlatform() + ".OS");
      system
          .getMethod(
              SWT.getPlatform().equals("gtk") ? "setDarkThemePreferred" : "setTheme", boolean.class)
          .invoke(null, dark);
    } catch (ReflectiveOperationException e) {
      // They keep the system's look.
    }
  }

  private static Color color(int onLight, int onDark) {
    int rgb = dark ? onDark : onLight;
    return new Color(rgb >> 16, rgb >> 8 & 255, rgb & 255);
  }

  public static Color of(Ink ink) {
    return color(ink.rgb(false), ink.rgb(true));
  }

  public static Color paper() {
    return color(0xffffff, 0x2b2d30);
  }

  public static Color header() {
    return color(0xeaf0f5, 0x3a3e43);
  }

  /** Behind what cannot be edited, or does not apply. */
  public static Color idle() {
    return color(0xf4f5f7, 0x33363a);
  }

  public static Color selection() {
    return color(0xcfe4f7, 0x2d5272);
  }

  public static Color good() {
    return color(0xe3f5e8, 0x24432f);
  }

  public static Color behind(Fault.Severity severity) {
    return severity == Fault.Severity.ERROR ? color(0xffd9d6, 0x6b2a2a) : color(0xfff1c2, 0x5a4a1a);
  }

  /** Gives a list or tree the colour of paper, whether its view is active or not. */
  public static void onPaper(Control control) {
    keepNative(control);
    control.setBackground(paper());
    control.setForeground(of(Ink.TEXT));
    if (control instanceof Tree tree) {
      tree.setHeaderBackground(header());
      tree.setHeaderForeground(of(Ink.TEXT));
    } else if (control instanceof Table table) {
      table.setHeaderBackground(header());
      table.setHeaderForeground(of(Ink.TEXT));
    }
  }

  /** A toolkit that is disposed of with its parent. */
  public static FormToolkit toolkit(Composite parent) {
    var colours = new FormColors(parent.getDisplay());
    colours.setBackground(paper());
    colours.setForeground(of(Ink.TEXT));
    colours.createColor(IFormColors.TITLE, of(Ink.FIRST).getRGB());
    var toolkit = new FormToolkit(colours);
    toolkit.getHyperlinkGroup().setForeground(of(Ink.FIRST));
    toolkit.getHyperlinkGroup().setActiveForeground(of(Ink.SECOND));
    parent.addDisposeListener(event -> toolkit.dispose());
    return toolkit;
  }

  /** A titled part of a form that fills its width; returns its body, which has no layout yet. */
  public static Composite section(FormToolkit toolkit, Composite parent, String title) {
    Section section = toolkit.createSection(parent, ExpandableComposite.NO_TITLE_FOCUS_BOX);
    section.setText(title);
    toolkit.createCompositeSeparator(section);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(section);
    Composite body = toolkit.createComposite(section);
    section.setClient(body);
    return body;
  }

  /** Keeps the theme's colours off a control; they would hide that it is disabled. */
  public static void keepNative(Control control) {
    control.setData("org.eclipse.e4.ui.css.disabled", true);
  }
}
