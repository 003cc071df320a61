package org.tingwen.recognizer.install;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveInputStream;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;

/**
 * Unpacks a zip or tar archive, told by its contents. It makes only plain files and their folders,
 * never a link, so nothing can be written outside the target. Hidden files are left out.
 */
final class Unpacker {
  private static final int MOST_ENTRIES = 10_000;
  private static final int HEAD = 512;

  private final SeekableByteChannel archive;
  private final Path target;
  private final long mostBytes;
  private final Progress progress;
  private int entries;
  private long bytes;

  private Unpacker(SeekableByteChannel archive, Path target, long mostBytes, Progress progress) {
    this.archive = archive;
    this.target = target;
    this.mostBytes = mostBytes;
    this.progress = progress;
  }

  static void unpack(Path archive, Path target, long mostBytes, Progress progress)
      throws IOException {
    Files.createDirectories(target);
    try (SeekableByteChannel channel = Files.newByteChannel(archive)) {
      new Unpacker(channel, target, mostBytes, progress).unpack();
    } catch (EOFException | RuntimeException e) {
      // The library reports some kinds of damage unchecked.
      throw new IOException("the archive is cut off or damaged", e);
    }
  }

  private void unpack() throws IOException {
    InputStream in = new BufferedInputStream(Channels.newInputStream(archive), 1 << 16);
    byte[] head = peek(in);
    if (ZipArchiveInputStream.matches(head, head.length)) {
      unzip();
    } else if (GzipCompressorInputStream.matches(head, head.length)) {
      untar(
          GzipCompressorInputStream.builder()
              .setInputStream(in)
              .setDecompressConcatenated(true)
              .get());
    } else if (BZip2CompressorInputStream.matches(head, head.length)) {
      untar(new BZip2CompressorInputStream(in, true));
    } else {
      untar(in);
    }
  }

  private static byte[] peek(InputStream in) throws IOException {
    in.mark(HEAD);
    byte[] head = in.readNBytes(HEAD);
    in.reset();
    return head;
  }

  private void unzip() throws IOException {
    try (ZipFile zip = ZipFile.builder().setSeekableByteChannel(archive).get()) {
      for (ZipArchiveEntry entry : Collections.list(zip.getEntriesInPhysicalOrder())) {
        try (var in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
          take(entry.getName(), !entry.isDirectory() && !entry.isUnixSymlink(), in);
          if (in.getChecksum().getValue() != entry.getCrc()) {
            throw new IOException("the archive is damaged in " + entry.getName());
          }
        }
      }
    }
  }

  private void untar(InputStream decompressed) throws IOException {
    InputStream in = new BufferedInputStream(decompressed);
    byte[] head = peek(in);
    if (!TarArchiveInputStream.matches(head, head.length)) {
      throw new IOException(whatElse(new String(head, US_ASCII)));
    }
    try (var tar = new TarArchiveInputStream(in, "UTF-8")) {
      for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
        if (!entry.isCheckSumOK()) {
          throw new IOException("the archive is damaged in a header");
        }
        take(entry.getName(), entry.isFile() && !entry.isSymbolicLink() && !entry.isLink(), tar);
      }
      // The compressor's own checksum comes after the last entry.
      copy(in, OutputStream.nullOutputStream());
    }
  }

  private static String whatElse(String head) {
    if (head.startsWith("version https://git-lfs")) {
      return "a Git LFS pointer, not the archive itself";
    }
    return head.stripLeading().startsWith("<")
        ? "a web page, not an archive"
        : "not a zip, tar, tar.gz or tar.bz2 archive; for loose files, give their folder";
  }

  private void take(String name, boolean plainFile, InputStream in) throws IOException {
    List<String> parts = List.of(name.split("[/\\\\]", -1));
    if (parts.get(0).matches("|[a-zA-Z]:.*") || parts.contains("..")) {
      throw new IOException("the entry " + name + " climbs out of the archive's folder");
    }
    if (++entries > MOST_ENTRIES) {
      throw new IOException("more than " + MOST_ENTRIES + " entries, which no model has");
    }
    Path file = target.resolve(String.join("/", parts)).normalize();
    if (!plainFile || !file.startsWith(target) || parts.stream().anyMatch(Unpacker::isHidden)) {
      copy(in, OutputStream.nullOutputStream());
      return;
    }
    Files.createDirectories(file.getParent());
    try (OutputStream out = Files.newOutputStream(file)) {
      copy(in, out);
    }
  }

  private static boolean isHidden(String part) {
    return part.startsWith(".") && !part.equals(".");
  }

  private void copy(InputStream in, OutputStream out) throws IOException {
    long size = archive.size();
    bytes +=
        Streams.copy(
            in,
            out,
            copied -> {
              if (bytes + copied > mostBytes) {
                throw new IOException("unpacks to more than " + (mostBytes >> 20) + " MiB");
              }
              progress.at(Progress.Step.UNPACKING, archive.position(), size);
            });
  }
}
