/** Local edits of a world: its heights, its materials and its plants. */
@NullMarked
package org.terralane.edit;

import org.jspecify.annotations.NullMarked;
