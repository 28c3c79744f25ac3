/** Writes a dataset in the layouts that other tools read. */
@NullMarked
package org.terralane.app.export;

import org.jspecify.annotations.NullMarked;
