/**
 * Codecs between declared keys and documents. Each reads, writes and gives the JSON schema of one
 * kind of value; {@code Codecs} finds the one for a type.
 */
@NullMarked
package org.terralane.scene.internal.codec;

import org.jspecify.annotations.NullMarked;
