/** Reads a pipeline file into plain values, and runs the stages. Start at {@link org.nusselt.pipeline.Pipeline}. */
@NullMarked
package org.nusselt.pipeline;

import org.jspecify.annotations.NullMarked;
