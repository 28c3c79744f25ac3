/** Captures a drive through a world as a labelled dataset on disk. */
@NullMarked
package org.terralane.dataset;

import org.jspecify.annotations.NullMarked;
