/** YAML, JSON, XML and tables of numbers, parsed with the line of each value; and a JSON writer. */
@NullMarked
package org.terralane.format.internal.text;

import org.jspecify.annotations.NullMarked;
