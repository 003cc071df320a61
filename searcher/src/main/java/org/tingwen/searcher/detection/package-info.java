/**
 * Spoken term detection. A name becomes patterns of sounds, the index gives the stories that may
 * hold them, and each is aligned with those stories' lattices by a learned edit distance. Logistic
 * regression turns an alignment into a probability.
 */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.tingwen.searcher.detection;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
