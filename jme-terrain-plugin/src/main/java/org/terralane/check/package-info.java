/**
 * How bad input is reported: one exception with one readable line, and the checks that raise it.
 */
@NullMarked
package org.terralane.check;

import org.jspecify.annotations.NullMarked;
