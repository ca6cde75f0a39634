/** Fits models to runs, and carries the runs' systematic errors through to the fitted constants. */
@NullMarked
package org.nusselt.fit;

import org.jspecify.annotations.NullMarked;
