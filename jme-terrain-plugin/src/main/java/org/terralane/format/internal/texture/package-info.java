/**
 * Textures in and out: materials from users' images, and exports of ground cover and road markings
 * for other engines.
 */
@NullMarked
package org.terralane.format.internal.texture;

import org.jspecify.annotations.NullMarked;
