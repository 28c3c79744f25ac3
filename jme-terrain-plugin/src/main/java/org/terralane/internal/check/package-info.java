/** The checks that refuse a setting, and the words that they use. */
@NullMarked
package org.terralane.internal.check;

import org.jspecify.annotations.NullMarked;
