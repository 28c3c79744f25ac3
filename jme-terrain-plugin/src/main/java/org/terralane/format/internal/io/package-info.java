/** Reading and writing of any file: encodings, size limits, atomic writes and zip archives. */
@NullMarked
package org.terralane.format.internal.io;

import org.jspecify.annotations.NullMarked;
