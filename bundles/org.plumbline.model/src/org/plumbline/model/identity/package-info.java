/** What the generated classes build on. */
package org.plumbline.model.identity;
