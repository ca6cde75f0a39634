/** Uncertainty as the GUM has it: values as sparse vectors over named error sources, budgets, and Monte Carlo. */
@NullMarked
package org.nusselt.uncertainty;

import org.jspecify.annotations.NullMarked;
