/**
 * The settings of road markings: patterns, symbols, and wear after Revilloud, Gruyer and Pollard
 * (2012).
 */
@NullMarked
package org.terralane.marking;

import org.jspecify.annotations.NullMarked;
