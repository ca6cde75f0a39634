/** The report: one HTML page that needs nothing beside it. Internal: not part of the promised API. */
@NullMarked
package org.nusselt.report.page;

import org.jspecify.annotations.NullMarked;
