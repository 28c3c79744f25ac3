/** The checks that refuse a setting, and the words that they use. */
@NullMarked
package org.terralane.check.internal;

import org.jspecify.annotations.NullMarked;
