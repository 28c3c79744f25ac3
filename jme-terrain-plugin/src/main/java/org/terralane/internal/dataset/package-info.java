/** Pictures of a dataset for people to look at. */
@NullMarked
package org.terralane.internal.dataset;

import org.jspecify.annotations.NullMarked;
