/** Tables at full precision, as CSV and xlsx. */
@NullMarked
package org.nusselt.report.table;

import org.jspecify.annotations.NullMarked;
