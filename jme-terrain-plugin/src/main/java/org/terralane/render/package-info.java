/** A built world as jME spatials. Their shaders write the picture and its truth in one pass. */
@NullMarked
package org.terralane.render;

import org.jspecify.annotations.NullMarked;
