/** The campaign seen as the tables of a field book: columns, cells, edits and faults. */
package org.plumbline.model.book;
