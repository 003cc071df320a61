/**
 * A story as a row of sounds, with what else the recognizer may have heard. The index keeps one for
 * each story, so that a name can be matched by ear without analyzing any text.
 */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.tingwen.indexer.lattice;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
