/** Before observing: forecasts of accuracy, observing programmes, and simulated field books. */
package org.plumbline.planning;
