/**
 * Road markings: lays out lane lines and symbols along a road, and rasterizes their worn paint into
 * decals.
 */
@NullMarked
package org.terralane.marking.internal;

import org.jspecify.annotations.NullMarked;
