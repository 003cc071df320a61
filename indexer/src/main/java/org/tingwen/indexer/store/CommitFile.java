package org.tingwen.indexer.store;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import org.apache.lucene.codecs.CodecUtil;
import org.apache.lucene.index.CorruptIndexException;
import org.apache.lucene.index.IndexFileNames;
import org.apache.lucene.index.SegmentInfos;
import org.apache.lucene.store.DataInput;
import org.apache.lucene.store.InputStreamDataInput;
import org.jspecify.annotations.Nullable;

/** Tells from the file system's metadata alone whether a commit is still the index's last. */
final class CommitFile {
  private record Version(@Nullable Object fileKey, FileTime modified) {}

  private final Path file;
  private final Path successor;

  /** Null if the file was another commit's already. */
  private final @Nullable Version version;

  CommitFile(IndexFolder folder, SegmentInfos commit) throws IOException {
    file = folder.lucene().resolve(commit.getSegmentsFileName());
    successor =
        file.resolveSibling(
            IndexFileNames.fileNameFromGeneration(
                IndexFileNames.SEGMENTS, "", commit.getGeneration() + 1));
    Version found = versionOf(file);
    version = holds(commit) ? found : null;
  }

  /** A commit deletes the file before it, unless its writer is killed first. */
  boolean isLatest() throws IOException {
    return version != null && version.equals(versionOf(file)) && !successor.toFile().exists();
  }

  /** An index that is made anew has files of the same names. */
  private boolean holds(SegmentInfos commit) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      DataInput header = new InputStreamDataInput(in);
      header.skipBytes(CodecUtil.headerLength(IndexFileNames.SEGMENTS));
      CodecUtil.checkIndexHeaderID(header, commit.getId());
      return true;
    } catch (NoSuchFileException | CorruptIndexException replaced) {
      return false;
    }
  }

  private static @Nullable Version versionOf(Path file) throws IOException {
    try {
      BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
      return new Version(attributes.fileKey(), attributes.lastModifiedTime());
    } catch (NoSuchFileException gone) {
      return null;
    }
  }
}
