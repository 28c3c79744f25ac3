/** Where each plant, rock and building stands, and the shapes of the built-in ones. */
@NullMarked
package org.terralane.vegetation.internal;

import org.jspecify.annotations.NullMarked;
