/**
 * Teaches a model from an archive: new words and phrasing from contemporary text, and voices from
 * untranscribed audio. Start at {@link org.tingwen.trainer.adapt.Adaptation}.
 */
@NullMarked
package org.tingwen.trainer.adapt;

import org.jspecify.annotations.NullMarked;
