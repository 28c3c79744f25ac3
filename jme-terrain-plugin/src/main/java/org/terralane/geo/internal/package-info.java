/** The map projection from longitude and latitude to metres. */
@NullMarked
package org.terralane.geo.internal;

import org.jspecify.annotations.NullMarked;
