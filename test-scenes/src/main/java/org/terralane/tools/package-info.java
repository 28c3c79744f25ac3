/** Draws the pictures of the docs. */
@NullMarked
package org.terralane.tools;

import org.jspecify.annotations.NullMarked;
