/** Field books in and out: folders of CSV tables, xlsx workbooks, and instrument files. */
package org.plumbline.io;
