/**
 * The results of stations and of the campaign. Angles and times are radians, unless a comment says
 * so.
 */
package org.plumbline.reduction.result;
