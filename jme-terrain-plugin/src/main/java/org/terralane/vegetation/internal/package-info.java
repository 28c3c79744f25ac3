/**
 * The scattering of plants, rocks and buildings, and the procedural meshes and LODs of the built-in
 * ones.
 */
@NullMarked
package org.terralane.vegetation.internal;

import org.jspecify.annotations.NullMarked;
