/** The report: one HTML page that needs nothing beside it. */
@NullMarked
package org.nusselt.report.page;

import org.jspecify.annotations.NullMarked;
