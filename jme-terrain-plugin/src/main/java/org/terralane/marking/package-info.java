/**
 * Road markings: their standard shapes and their wear, after Revilloud, Gruyer and Pollard (2012).
 */
@NullMarked
package org.terralane.marking;

import org.jspecify.annotations.NullMarked;
