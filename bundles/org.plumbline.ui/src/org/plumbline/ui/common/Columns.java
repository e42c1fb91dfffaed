package org.plumbline.ui.common;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.eclipse.jface.layout.AbstractColumnLayout;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.ColumnViewer;
import org.eclipse.jface.viewers.ColumnViewerToolTipSupport;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.jface.viewers.TreeViewerColumn;
import org.eclipse.jface.viewers.ViewerColumn;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Widget;
import org.plumbline.report.chart.Ink;

/** Columns of plain tables and trees. */
public final class Columns {
  /** A shorter text fits its cell, and needs no tooltip. */
  private static final int SHORTEST_TIP = 16;

  private Columns() {}

  /**
   * Adds a column to a viewer whose parent has a column layout; it takes its share of the width.
   */
  public static <T> void add(
      ColumnViewer viewer,
      String title,
      int weight,
      int alignment,
      Class<T> type,
      Function<T, String> text,
      Function<T, Image> image,
      BooleanSupplier stale) {
    ViewerColumn column = create(viewer, title, weight, alignment);
    column.setLabelProvider(
        new ColumnLabelProvider() {
          @Override
          public String getText(Object element) {
            return text.apply(type.cast(element));
          }

          @Override
          public Image getImage(Object element) {
            return image.apply(type.cast(element));
          }

          @Override
          public String getToolTipText(Object element) {
            String full = getText(element);
            return full.length() < SHORTEST_TIP
                ? null
                : full.replaceAll("(.{1,90})(?: |$)", "$1\n").strip();
          }

          @Override
          public Color getForeground(Object element) {
            return Palette.of(stale.getAsBoolean() ? Ink.MUTED : Ink.TEXT);
          }
        });
  }

  private static ViewerColumn create(ColumnViewer viewer, String title, int weight, int alignment) {
    ViewerColumn column;
    Widget widget;
    if (viewer instanceof TreeViewer tree) {
      var own = new TreeViewerColumn(tree, alignment);
      own.getColumn().setText(title);
      tree.getTree().setHeaderVisible(true);
      column = own;
      widget = own.getColumn();
    } else {
      var own = new TableViewerColumn((TableViewer) viewer, alignment);
      own.getColumn().setText(title);
      own.getColumn().getParent().setHeaderVisible(true);
      column = own;
      widget = own.getColumn();
    }
    ((AbstractColumnLayout) viewer.getControl().getParent().getLayout())
        .setColumnData(widget, new ColumnWeightData(weight, 30));
    return column;
  }

  /** A table that fills its parent, for a list as input. */
  public static TableViewer table(Composite parent, String id) {
    var holder = new Composite(parent, SWT.NONE);
    holder.setLayout(new TableColumnLayout());
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(holder);
    var viewer = new TableViewer(holder, SWT.FULL_SELECTION | SWT.MULTI);
    viewer.setContentProvider(ArrayContentProvider.getInstance());
    viewer.getTable().setData(Dialogs.ID, id);
    Palette.onPaper(viewer.getTable());
    ColumnViewerToolTipSupport.enableFor(viewer);
    return viewer;
  }

  /** A content provider for a tree whose input is a list of its roots. */
  public static ITreeContentProvider children(
      Function<Object, List<?>> children, UnaryOperator<Object> parent) {
    return new ITreeContentProvider() {
      @Override
      public Object[] getElements(Object input) {
        return children.apply(input).toArray();
      }

      @Override
      public Object[] getChildren(Object element) {
        return getElements(element);
      }

      @Override
      public Object getParent(Object element) {
        return parent.apply(element);
      }

      @Override
      public boolean hasChildren(Object element) {
        return !children.apply(element).isEmpty();
      }
    };
  }
}
