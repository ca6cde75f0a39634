/** Files as they were saved, to columns of numbers and text. Knows nothing of windows or physics. */
@NullMarked
package org.nusselt.ingest;

import org.jspecify.annotations.NullMarked;
