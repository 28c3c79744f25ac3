/** A world's collision, and the ride that a capture takes its poses from. This needs Minie. */
@NullMarked
package org.terralane.internal.physics;

import org.jspecify.annotations.NullMarked;
