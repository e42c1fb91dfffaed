/** Services that bring files in and write reports out, under the same version rules as methods. */
package org.plumbline.method.exchange;
