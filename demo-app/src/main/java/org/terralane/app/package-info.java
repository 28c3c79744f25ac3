/**
 * The command line and the demo window. Its commands and flags are stable; its classes are not for
 * other programs.
 */
@NullMarked
package org.terralane.app;

import org.jspecify.annotations.NullMarked;
