/** What looks wrong in a book or a result: one small rule for each fault code. */
package org.plumbline.diagnostics.rule;
