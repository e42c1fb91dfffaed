/** The campaign editor: forms and tables over one undo history. */
package org.plumbline.ui.editor;
