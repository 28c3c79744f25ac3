/** Memoization of build stages, and waiting on futures. */
@NullMarked
package org.terralane.work.internal;

import org.jspecify.annotations.NullMarked;
