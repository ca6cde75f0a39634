/** Fluid properties, view factors and sensor characteristics: published formulas, in SI. */
@NullMarked
package org.nusselt.physics;

import org.jspecify.annotations.NullMarked;
