/** From one run's readings to its results: the model as named formulas, its errors, and the heat balance. */
@NullMarked
package org.nusselt.reduce;

import org.jspecify.annotations.NullMarked;
