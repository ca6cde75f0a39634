/** What every package needs: the root exception, spelling suggestions, and numbers written for people. */
@NullMarked
package org.nusselt.base;

import org.jspecify.annotations.NullMarked;
