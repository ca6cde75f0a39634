/** The outputs: the summary for the terminal, and the folder of files. */
@NullMarked
package org.nusselt.report;

import org.jspecify.annotations.NullMarked;
