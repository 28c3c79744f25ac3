/** The cache of a build's stages. */
@NullMarked
package org.terralane.work.internal;

import org.jspecify.annotations.NullMarked;
