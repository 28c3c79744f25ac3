/** A camera for any scene that labels what it sees, and what it reads. */
@NullMarked
package org.terralane.sensor;

import org.jspecify.annotations.NullMarked;
