/** The cache of a build's stages. */
@NullMarked
package org.terralane.internal.work;

import org.jspecify.annotations.NullMarked;
