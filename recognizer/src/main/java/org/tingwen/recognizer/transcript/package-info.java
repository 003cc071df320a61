/**
 * What was said and when: immutable transcripts and the formats they are written in. Times are
 * seconds from the start of the recording.
 */
@NullMarked
package org.tingwen.recognizer.transcript;

import org.jspecify.annotations.NullMarked;
