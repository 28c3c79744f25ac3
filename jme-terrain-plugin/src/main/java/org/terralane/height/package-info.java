/**
 * The sources of a terrain's heights, their erosion, and the interface through which a game adds
 * its own source.
 */
@NullMarked
package org.terralane.height;

import org.jspecify.annotations.NullMarked;
