/** The ego vehicle of a capture, simulated at a fixed time step. This needs Minie. */
@NullMarked
package org.terralane.physics.internal;

import org.jspecify.annotations.NullMarked;
