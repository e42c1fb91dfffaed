/** What identifies this build of Plumbline. */
package org.plumbline.core;
