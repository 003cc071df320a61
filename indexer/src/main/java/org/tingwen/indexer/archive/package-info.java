/**
 * An archive folder to an index: the way in is {@link org.tingwen.indexer.archive.Indexer}. {@link
 * org.tingwen.indexer.archive.Corrections} changes its transcripts, and {@link
 * org.tingwen.indexer.archive.IndexStatus} describes it. The archive is only ever read. A file that
 * cannot be read is reported and keeps the stories it had; the others are indexed all the same.
 */
@NullMarked
package org.tingwen.indexer.archive;

import org.jspecify.annotations.NullMarked;
