package dev.halfstep.support;

import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A file that is written under another name and takes its own only when whole. Until then, and if
 * the program fails or is killed, any old file is untouched.
 */
public final class AtomicFile implements Closeable {
  private static final Pattern DRAFT = Pattern.compile("\\.halfstep-(\\d{1,18})-\\d+\\.part");

  private static final AtomicInteger COUNT = new AtomicInteger();

  private final Path target;
  private final Path draft;
  private final FileChannel channel;

  /** Starts a file. A symbolic link is followed, not replaced. */
  public AtomicFile(Path file) throws IOException {
    target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
    if (Files.exists(target) && !Files.isRegularFile(target)) {
      throw new IOException("it is not a regular file; give a file's name");
    }
    if (Files.exists(target) && !Files.isWritable(target)) {
      throw new AccessDeniedException(file.toString());
    }
    draft =
        target.resolveSibling(
            ".halfstep-" + ProcessHandle.current().pid() + "-" + COUNT.incrementAndGet() + ".part");
    draft.toFile().deleteOnExit();
    channel =
        FileChannel.open(
            draft,
            StandardOpenOption.CREATE,
            StandardOpenOption.TRUNCATE_EXISTING,
            StandardOpenOption.WRITE);
    removeAbandonedDrafts();
  }

  /** Writes a whole file. */
  public static void write(Path file, byte[] bytes) {
    writeAll(Map.of(file, bytes));
  }

  /**
   * Writes several files. They take their places in order, and only when all are on the disk, so a
   * disk that is full changes none.
   */
  public static void writeAll(Map<Path, byte[]> files) {
    List<Map.Entry<Path, byte[]>> lastFirst = new ArrayList<>(files.entrySet());
    Collections.reverse(lastFirst);
    draftThenCommit(lastFirst.iterator());
  }

  private static void draftThenCommit(Iterator<Map.Entry<Path, byte[]>> files) {
    if (files.hasNext()) {
      Map.Entry<Path, byte[]> file = files.next();
      try (AtomicFile atomic = new AtomicFile(file.getKey())) {
        Channels.newOutputStream(atomic.channel).write(file.getValue());
        atomic.channel.force(false);
        draftThenCommit(files);
        atomic.commit();
      } catch (IOException e) {
        throw UserException.of("write", file.getKey(), e);
      }
    }
  }

  /** Writes a whole file, in a folder that is made if need be. */
  public static void writeWithFolder(Path file, byte[] bytes) {
    makeFolderOf(file);
    write(file, bytes);
  }

  /** Makes the folder that a file is to be in, unless it is there. */
  public static void makeFolderOf(Path file) {
    try {
      Files.createDirectories(file.toAbsolutePath().getParent());
    } catch (IOException e) {
      throw UserException.of("create the folder of", file, e);
    }
  }

  /** Returns where to write. */
  public FileChannel channel() {
    return channel;
  }

  /** Puts the file in its place. */
  public void commit() throws IOException {
    channel.force(false);
    channel.close();
    if (Files.exists(target)
        && target.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
    }
    Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
  }

  /** Discards the file unless it was committed. */
  @Override
  public void close() throws IOException {
    channel.close();
    Files.deleteIfExists(draft);
  }

  /** A process that is killed outright cannot tidy up, so the next one to write here does. */
  private void removeAbandonedDrafts() {
    for (File file :
        Objects.requireNonNullElse(draft.toFile().getParentFile().listFiles(), new File[0])) {
      Matcher name = DRAFT.matcher(file.getName());
      if (name.matches() && ProcessHandle.of(Long.parseLong(name.group(1))).isEmpty()) {
        file.delete();
      }
    }
  }
}
