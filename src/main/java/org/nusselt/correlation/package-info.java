/** Published correlations, each one record that evaluation, range checks, refits and the manual all read. */
@NullMarked
package org.nusselt.correlation;

import org.jspecify.annotations.NullMarked;
