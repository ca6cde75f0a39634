/** What a pipeline gives: immutable values that the stages fill and that reports and library users read. */
@NullMarked
package org.nusselt.result;

import org.jspecify.annotations.NullMarked;
