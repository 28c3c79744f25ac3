/** Applies edits to windows of land, in order. */
@NullMarked
package org.terralane.edit.internal;

import org.jspecify.annotations.NullMarked;
