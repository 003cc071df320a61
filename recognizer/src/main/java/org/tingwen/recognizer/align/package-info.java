/**
 * Forced alignment: when each state of known words was said. Public for the trainer only: not a
 * supported API.
 */
@NullMarked
package org.tingwen.recognizer.align;

import org.jspecify.annotations.NullMarked;
