/** The settings that say where the ground's materials lie. */
@NullMarked
package org.terralane.cover;

import org.jspecify.annotations.NullMarked;
