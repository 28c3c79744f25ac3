/** Programs for those who work on Terralane: its benchmarks, and the pictures of its docs. */
@NullMarked
package org.terralane.tools;

import org.jspecify.annotations.NullMarked;
