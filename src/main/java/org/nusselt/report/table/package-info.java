/** Tables at full precision, as CSV and xlsx. Internal: not part of the promised API. */
@NullMarked
package org.nusselt.report.table;

import org.jspecify.annotations.NullMarked;
