/** Undoable edits of a campaign. */
package org.plumbline.model.edit;
