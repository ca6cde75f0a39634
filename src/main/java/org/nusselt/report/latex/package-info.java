/** Tables for a paper, which need only booktabs and siunitx. */
@NullMarked
package org.nusselt.report.latex;

import org.jspecify.annotations.NullMarked;
