/** Tables for a paper, which need only booktabs and siunitx. Internal: not part of the promised API. */
@NullMarked
package org.nusselt.report.latex;

import org.jspecify.annotations.NullMarked;
