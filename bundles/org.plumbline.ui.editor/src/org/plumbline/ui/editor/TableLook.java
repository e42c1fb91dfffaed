package org.plumbline.ui.editor;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.nebula.widgets.nattable.config.CellConfigAttributes;
import org.eclipse.nebula.widgets.nattable.config.IConfigRegistry;
import org.eclipse.nebula.widgets.nattable.data.convert.DefaultDisplayConverter;
import org.eclipse.nebula.widgets.nattable.grid.GridRegion;
import org.eclipse.nebula.widgets.nattable.layer.cell.IConfigLabelAccumulator;
import org.eclipse.nebula.widgets.nattable.painter.cell.TextPainter;
import org.eclipse.nebula.widgets.nattable.painter.cell.decorator.LineBorderDecorator;
import org.eclipse.nebula.widgets.nattable.painter.cell.decorator.PaddingDecorator;
import org.eclipse.nebula.widgets.nattable.style.BorderStyle;
import org.eclipse.nebula.widgets.nattable.style.CellStyleAttributes;
import org.eclipse.nebula.widgets.nattable.style.DisplayMode;
import org.eclipse.nebula.widgets.nattable.style.HorizontalAlignmentEnum;
import org.eclipse.nebula.widgets.nattable.style.IStyle;
import org.eclipse.nebula.widgets.nattable.style.SelectionStyleLabels;
import org.eclipse.nebula.widgets.nattable.style.VerticalAlignmentEnum;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.plumbline.core.fault.Fault;
import org.plumbline.model.book.Cells;
import org.plumbline.model.book.Field;
import org.plumbline.model.book.Fields;
import org.plumbline.model.edit.BookColumn;
import org.plumbline.report.chart.Ink;
import org.plumbline.ui.common.Palette;

/** Colours and fonts of a table. */
final class TableLook {
  private static final String NUMBER = "number";
  private static final String IDLE = "idle";
  private static final String FADED = "faded";

  private TableLook() {}

  /** The labels of a cell, the most important first. */
  static IConfigLabelAccumulator labels(TableModel model) {
    Optional<Field> exclude =
        model.source().table().fields().stream()
            .filter(field -> field.name().equals(Fields.EXCLUDE.name()))
            .findFirst();
    return (labels, column, row) -> {
      BookColumn shown = model.columns().get(column);
      model.fault(column, row).ifPresent(fault -> labels.addLabel(fault.severity().name()));
      boolean excluded =
          model.row(row) != null
              && exclude.isPresent()
              && !Cells.text(model.row(row), exclude.get()).isEmpty();
      if (excluded || TableModel.isResult(shown) && model.session().live().isStale()) {
        labels.addLabel(FADED);
      }
      if (!model.isEditable(column) || model.isIdle(column, row)) {
        labels.addLabel(IDLE);
      }
      if (shown.unit().kind().ordinal() >= Field.Kind.NUMBER.ordinal()) {
        labels.addLabel(NUMBER);
      }
    };
  }

  /** Call after the table is configured. */
  static void apply(IConfigRegistry registry) {

    styleCells(registry);
    for (DisplayMode mode : List.of(DisplayMode.NORMAL, DisplayMode.SELECT)) {
      styleFaults(registry, mode);
      styleHeaders(registry, mode);
    }
    registry.registerConfigAttribute(
        CellConfigAttributes.CELL_PAINTER,
        new LineBorderDecorator(new PaddingDecorator(new TextPainter(false, false), 0, 5, 0, 5)));
    registry.registerConfigAttribute(CellConfigAttributes.GRID_LINE_COLOR, Palette.of(Ink.GRID));
    registry.registerConfigAttribute(
        CellConfigAttributes.DISPLAY_CONVERTER, new DefaultDisplayConverter());
  }

  private static void styleCells(IConfigRegistry registry) {
    IStyle plain = style(registry, DisplayMode.NORMAL, null, Palette.paper(), Palette.of(Ink.TEXT));
    plain.setAttributeValue(CellStyleAttributes.FONT, JFaceResources.getDefaultFont());
    plain.setAttributeValue(CellStyleAttributes.HORIZONTAL_ALIGNMENT, HorizontalAlignmentEnum.LEFT);
    plain.setAttributeValue(CellStyleAttributes.VERTICAL_ALIGNMENT, VerticalAlignmentEnum.MIDDLE);
    style(registry, DisplayMode.NORMAL, NUMBER, null, null)
        .setAttributeValue(CellStyleAttributes.HORIZONTAL_ALIGNMENT, HorizontalAlignmentEnum.RIGHT);
    style(registry, DisplayMode.NORMAL, IDLE, Palette.idle(), null);
    style(registry, DisplayMode.NORMAL, FADED, null, Palette.of(Ink.MUTED))
        .setAttributeValue(
            CellStyleAttributes.FONT,
            JFaceResources.getFontRegistry().getItalic(JFaceResources.DEFAULT_FONT));
    style(registry, DisplayMode.SELECT, null, Palette.selection(), Palette.of(Ink.TEXT));
    style(registry, DisplayMode.SELECT, SelectionStyleLabels.SELECTION_ANCHOR_STYLE, null, null)
        .setAttributeValue(
            CellStyleAttributes.BORDER_STYLE,
            new BorderStyle(
                2,
                Palette.of(Ink.FIRST),
                BorderStyle.LineStyleEnum.SOLID,
                BorderStyle.BorderModeEnum.INTERNAL));
  }

  private static void styleFaults(IConfigRegistry registry, DisplayMode mode) {
    Stream.of(Fault.Severity.ERROR, Fault.Severity.WARNING)
        .forEach(
            severity ->
                style(
                    registry,
                    mode,
                    severity.name(),
                    Palette.behind(severity),
                    Palette.of(Ink.TEXT)));
  }

  private static void styleHeaders(IConfigRegistry registry, DisplayMode mode) {
    Font bold = JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT);
    Color background = mode == DisplayMode.SELECT ? Palette.selection() : Palette.header();
    for (String region :
        List.of(GridRegion.COLUMN_HEADER, GridRegion.ROW_HEADER, GridRegion.CORNER)) {
      boolean numbers = region.equals(GridRegion.ROW_HEADER);
      IStyle header =
          style(registry, mode, region, background, Palette.of(numbers ? Ink.MUTED : Ink.TEXT));
      header.setAttributeValue(
          CellStyleAttributes.FONT, numbers ? JFaceResources.getDefaultFont() : bold);
      header.setAttributeValue(
          CellStyleAttributes.HORIZONTAL_ALIGNMENT, HorizontalAlignmentEnum.CENTER);
    }
  }

  private static IStyle style(
      IConfigRegistry registry,
      DisplayMode mode,
      String label,
      Color background,
      Color foreground) {
    var style = new org.eclipse.nebula.widgets.nattable.style.Style();
    style.setAttributeValue(CellStyleAttributes.BACKGROUND_COLOR, background);
    style.setAttributeValue(CellStyleAttributes.FOREGROUND_COLOR, foreground);
    registry.registerConfigAttribute(CellConfigAttributes.CELL_STYLE, style, mode, label);
    return style;
  }
}
