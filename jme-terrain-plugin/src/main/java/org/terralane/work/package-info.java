/** Worker threads, and the progress and cancellation of the jobs that run on them. */
@NullMarked
package org.terralane.work;

import org.jspecify.annotations.NullMarked;
