/** The sources of a terrain's heights, and the interface through which a game adds its own. */
@NullMarked
package org.terralane.height;

import org.jspecify.annotations.NullMarked;
