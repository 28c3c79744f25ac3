/** Reads and writes scenes, and holds the built road and the drive along it. */
@NullMarked
package org.terralane.internal.world;

import org.jspecify.annotations.NullMarked;
