package org.tingwen.recognizer.install;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;

/** Makes archives of each kind, with any names at all. */
enum Archives {
  ZIP,
  TAR,
  TAR_GZ,
  TAR_BZ2;

  byte[] of(Map<String, byte[]> files) throws IOException {
    var bytes = new ByteArrayOutputStream();
    switch (this) {
      case ZIP -> zip(files, bytes);
      case TAR -> tar(files, bytes);
      case TAR_GZ -> tar(files, new GZIPOutputStream(bytes));
      case TAR_BZ2 -> tar(files, new BZip2CompressorOutputStream(bytes, 1));
    }
    return bytes.toByteArray();
  }

  private static void zip(Map<String, byte[]> files, OutputStream out) throws IOException {
    try (var zip = new ZipOutputStream(out)) {
      for (Map.Entry<String, byte[]> file : files.entrySet()) {
        var entry = new ZipEntry(file.getKey());
        entry.setTime(1_000_000_000_000L);
        zip.putNextEntry(entry);
        zip.write(file.getValue());
      }
    }
  }

  private static void tar(Map<String, byte[]> files, OutputStream out) throws IOException {
    try (var tar = new TarArchiveOutputStream(out, "UTF-8")) {
      tar.setLongFileMode(TarArchiveOutputStream.LONGFILE_GNU);
      for (Map.Entry<String, byte[]> file : files.entrySet()) {
        var entry = new TarArchiveEntry(file.getKey(), true);
        entry.setSize(file.getValue().length);
        entry.setModTime(0);
        tar.putArchiveEntry(entry);
        tar.write(file.getValue());
        tar.closeArchiveEntry();
      }
    }
  }
}
