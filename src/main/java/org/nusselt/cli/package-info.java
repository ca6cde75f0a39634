/** The command line: arguments, messages, progress and the exit status. */
@NullMarked
package org.nusselt.cli;

import org.jspecify.annotations.NullMarked;
