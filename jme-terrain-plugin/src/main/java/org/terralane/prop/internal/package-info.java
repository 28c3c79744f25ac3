/** Procedural meshes of props: road furniture and its placement, and a car. */
@NullMarked
package org.terralane.prop.internal;

import org.jspecify.annotations.NullMarked;
