/** The command line. Its commands, options and exit codes are released; its classes are not. */
package org.plumbline.cli;
