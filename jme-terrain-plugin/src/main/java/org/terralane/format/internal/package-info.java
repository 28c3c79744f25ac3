/** What a file is, by its name. The formats themselves are in the packages below. */
@NullMarked
package org.terralane.format.internal;

import org.jspecify.annotations.NullMarked;
