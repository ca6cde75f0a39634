/** Infinite-fringe interferograms to numbered fringes, in pixels. Knows nothing of temperatures. */
@NullMarked
package org.nusselt.interferogram;

import org.jspecify.annotations.NullMarked;
