/** The benchmarks. Each row is timed beside its baseline in one run, and printed as a ratio. */
@NullMarked
package org.terralane.bench;

import org.jspecify.annotations.NullMarked;
