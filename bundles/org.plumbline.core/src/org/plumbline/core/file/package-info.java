/** Files written safely, and the user's folder. */
package org.plumbline.core.file;
