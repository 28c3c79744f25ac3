/** What a game adds to a world's image: semantic labels for its own spatials, and cars. */
@NullMarked
package org.terralane.render;

import org.jspecify.annotations.NullMarked;
