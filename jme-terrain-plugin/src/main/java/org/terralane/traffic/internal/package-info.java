/** Speed profiles and the other vehicles on a road, with no engine. */
@NullMarked
package org.terralane.traffic.internal;

import org.jspecify.annotations.NullMarked;
