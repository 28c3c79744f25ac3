/**
 * The window in which the user drives, edits the world and captures it. All of it runs on the
 * render thread.
 */
@NullMarked
package org.terralane.app.demo;

import org.jspecify.annotations.NullMarked;
