/** Planning an experiment: which instruments must improve, and by how much, to meet a target uncertainty. */
@NullMarked
package org.nusselt.plan;

import org.jspecify.annotations.NullMarked;
