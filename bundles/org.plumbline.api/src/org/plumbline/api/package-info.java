/** Plumbline as a library: opens a field book or a campaign, reduces it, and writes its report. */
package org.plumbline.api;
