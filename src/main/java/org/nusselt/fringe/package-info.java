/** Numbered fringes to temperatures, wall gradients, and local and mean h and Nu. */
@NullMarked
package org.nusselt.fringe;

import org.jspecify.annotations.NullMarked;
