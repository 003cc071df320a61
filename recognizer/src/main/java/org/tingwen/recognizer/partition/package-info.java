/**
 * Divides a recording into speech, music and the rest, and its speech into the utterances of each
 * speaker. It streams, so time grows with the length of the recording and memory hardly does.
 */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.tingwen.recognizer.partition;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
