/** The story, which is the unit of retrieval, and the way its date is read. All immutable. */
@NullMarked
package org.tingwen.indexer.story;

import org.jspecify.annotations.NullMarked;
