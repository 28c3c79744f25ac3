/** Adapters between Terralane's values and the engine's. */
@NullMarked
package org.terralane.render.internal.engine;

import org.jspecify.annotations.NullMarked;
