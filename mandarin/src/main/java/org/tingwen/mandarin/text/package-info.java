/**
 * Mandarin text: normalization, words, readings, numbers and typed pinyin.
 *
 * <p>Text goes through {@link org.tingwen.mandarin.text.NormalizedText} first; whatever names its
 * argument {@code normalized} expects that form. Offsets count UTF-16 units, and ends are
 * exclusive. Readings are those of the mainland standard, without tone sandhi. Every public type is
 * immutable and thread-safe, and reads its tables from the class path alone.
 */
@NullMarked
package org.tingwen.mandarin.text;

import org.jspecify.annotations.NullMarked;
