/** The engine: a snapshot of a campaign in, immutable results out. It knows no method by name. */
package org.plumbline.reduction;
