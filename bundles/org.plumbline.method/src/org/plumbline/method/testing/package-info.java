/**
 * Simulation of readings, and checks for a method's own tests. Needs no OSGi and no test library.
 */
package org.plumbline.method.testing;
