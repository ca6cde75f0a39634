/** What people are shown of the results, and in which words and digits, whatever the medium. */
@NullMarked
package org.nusselt.report.view;

import org.jspecify.annotations.NullMarked;
