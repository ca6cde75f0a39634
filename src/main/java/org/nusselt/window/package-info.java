/** Which part of a log is a run, how healthy its channels are, and their means with the scatter of those means. */
@NullMarked
package org.nusselt.window;

import org.jspecify.annotations.NullMarked;
