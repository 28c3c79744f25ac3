/**
 * The annotations with which a spec record declares its scene keys, and the range checks and copies
 * that follow from them.
 */
@NullMarked
package org.terralane.spec.internal;

import org.jspecify.annotations.NullMarked;
