/**
 * Text, tables, pictures and zips as people save them, and the files of roads and contours that are
 * made of those.
 */
@NullMarked
package org.terralane.internal.format;

import org.jspecify.annotations.NullMarked;
