package org.plumbline.ui.editor;

import java.util.Optional;
import org.eclipse.emf.ecore.EObject;

/** A page of the campaign editor. Only the page on top is told of changes. */
interface EditorPage {
  /** The campaign has changed. */
  void refresh();

  /** Results and faults have changed. */
  void showResults();

  /** Goes to a row, if the page has it; to its cell and with the keyboard, if a column is named. */
  void show(EObject row, String column);

  /** Its table, if it has one that commands can go to without the keyboard being in it. */
  default Optional<TablePanel> table() {
    return Optional.empty();
  }
}
