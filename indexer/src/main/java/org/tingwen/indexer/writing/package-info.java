/**
 * Changes the index. {@link org.tingwen.indexer.writing.StoryWriter} holds the write lock, which an
 * edit has to wait for. So whatever takes long is done without it: segments are made and merged in
 * a staging folder, and only linked into the index under the lock.
 */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.tingwen.indexer.writing;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
