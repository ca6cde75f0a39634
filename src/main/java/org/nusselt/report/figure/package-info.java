/** The figures, as SVG that is written with no font or graphics library, each with the table of its points. Internal: not part of the promised API. */
@NullMarked
package org.nusselt.report.figure;

import org.jspecify.annotations.NullMarked;
