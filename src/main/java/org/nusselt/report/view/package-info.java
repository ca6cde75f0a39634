/** What people are shown of the results, and in which words and digits, whatever the medium. Internal: not part of the promised API. */
@NullMarked
package org.nusselt.report.view;

import org.jspecify.annotations.NullMarked;
