/** Simulators of catalogs whose truth is known. Equation numbers are those of Davidsen and Baiesi's supplement. Internal. */
@NullMarked
package org.aftershock.model;

import org.jspecify.annotations.NullMarked;
