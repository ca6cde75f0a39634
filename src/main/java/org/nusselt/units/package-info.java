/** Dimensions, units as people and loggers spell them, and numbers that carry one. All is SI inside. */
@NullMarked
package org.nusselt.units;

import org.jspecify.annotations.NullMarked;
