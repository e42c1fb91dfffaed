/** The other ways in which a night may be meant. The engine tests them as hypotheses. */
package org.plumbline.diagnostics.reading;
