/** The formula language: parsing, dimension checks, and evaluation with exact derivatives or in bulk. */
@NullMarked
package org.nusselt.formula;

import org.jspecify.annotations.NullMarked;
