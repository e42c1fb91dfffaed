/** Open campaigns: their files, undo history, live results and recovery. */
package org.plumbline.ui.session;
