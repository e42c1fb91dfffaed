/**
 * The .campaign file: XMI with one row a line, a format version, and nothing fetched from outside.
 */
package org.plumbline.model.file;
