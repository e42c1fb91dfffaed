/**
 * Work that needs both a campaign and its results, shared by the command line and the workbench.
 */
package org.plumbline.api.internal;
