/** What a game adds to a world's picture: labels for its own spatials, and cars. */
@NullMarked
package org.terralane.render;

import org.jspecify.annotations.NullMarked;
