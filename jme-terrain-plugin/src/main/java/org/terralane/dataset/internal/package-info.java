/** The names and sizes of a dataset's files. */
@NullMarked
package org.terralane.dataset.internal;

import org.jspecify.annotations.NullMarked;
