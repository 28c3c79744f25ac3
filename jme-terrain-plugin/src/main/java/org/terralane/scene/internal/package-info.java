/** Scene files: read, written and described from the keys that the specs declare. */
@NullMarked
package org.terralane.scene.internal;

import org.jspecify.annotations.NullMarked;
