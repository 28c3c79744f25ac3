/** How bad input is reported, and the mark of what is not for users. */
@NullMarked
package org.terralane.check;

import org.jspecify.annotations.NullMarked;
