/** Speed profiles and kinematic traffic on a road, independent of jMonkeyEngine. */
@NullMarked
package org.terralane.traffic.internal;

import org.jspecify.annotations.NullMarked;
