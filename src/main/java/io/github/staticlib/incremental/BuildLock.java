package io.github.staticlib.incremental;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import io.github.staticlib.host.FileTrees;
import io.github.staticlib.request.BuildMemory.Table;
import io.github.staticlib.request.ModuleInfo;
import io.github.staticlib.support.BuildFailure;
import io.github.staticlib.support.Log;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Lets builds of one module take turns, goal by goal. The lock is the operating system's, so it
 * ends with the process that holds it. A goal that holds one asks only for those of its
 * dependencies, so reactors cannot block each other.
 */
public final class BuildLock {
  private static final int PAUSE_MILLIS = 100;

  /** Windows lets nobody else read a locked byte, so the lock lies behind the holder's name. */
  private static final int LOCKED_BYTE = 1024;

  /** On POSIX systems, closing any handle of a file ends all of the process's locks on it. */
  private static final Map<Path, Thread> OPEN_HERE = new ConcurrentHashMap<>();

  private static final Table<Path, String> LAST_HOLDER = new Table<>();

  @FunctionalInterface
  public interface Work {
    void run() throws IOException;
  }

  private final ModuleInfo module;
  private final Log log;
  private boolean announced;

  private BuildLock(ModuleInfo module, Log log) {
    this.module = module;
    this.log = log;
  }

  public static void holding(ModuleInfo module, String goal, Log log, Work work)
      throws IOException {
    BuildLock lock = new BuildLock(module, log);
    Path file = FileTrees.real(module.workDirectory()).resolve("lock");
    if (Thread.currentThread().equals(OPEN_HERE.get(file))) {
      work.run();
      return;
    }
    while (OPEN_HERE.putIfAbsent(file, Thread.currentThread()) != null) {
      lock.pause("in this process");
    }
    try {
      while (!lock.tryToRun(file, goal, work)) {
        log.debug(file + " was deleted while this build waited for it.");
      }
    } finally {
      OPEN_HERE.remove(file);
    }
  }

  /** False if {@code clean} has removed the file, as a lock on that keeps nobody out. */
  private boolean tryToRun(Path file, String goal, Work work) throws IOException {
    Files.createDirectories(module.workDirectory());
    try (FileChannel channel = FileChannel.open(file, CREATE, READ, WRITE)) {
      String identity = identity(file);
      while (!tryLock(channel)) {
        pause(holder(channel).replaceFirst("\n.*", ""));
      }
      if (identity.isEmpty() || !identity.equals(identity(file))) {
        return false;
      }
      String name =
          "in process "
              + ProcessHandle.current().pid()
              + ", goal "
              + goal
              + "\n"
              + System.nanoTime();
      if (!holder(channel).equals(module.memory().of(LAST_HOLDER).put(file, name))) {
        // Another build has had a turn since this one's last goal.
        Once.forget(module, module.workDirectory());
      }
      channel.truncate(0).write(ByteBuffer.wrap(name.getBytes(UTF_8)), 0);
      work.run();
      return true;
    }
  }

  private boolean tryLock(FileChannel channel) {
    try {
      return channel.tryLock(LOCKED_BYTE, 1, false) != null;
    } catch (OverlappingFileLockException heldByAnotherCopyOfThePlugin) {
      return false;
    } catch (IOException unsupported) {
      log.debug("The file system of " + module.workDirectory() + " has no locks: " + unsupported);
      return true;
    }
  }

  private void pause(String holder) {
    if (!announced) {
      log.info(
          "Waiting for another build "
              + (holder.isEmpty() ? "" : "(" + holder + ") ")
              + "that is working in "
              + module.buildDirectory());
      announced = true;
    }
    try {
      Thread.sleep(PAUSE_MILLIS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new BuildFailure("The build was interrupted while it waited for another.");
    }
  }

  private static String holder(FileChannel channel) throws IOException {
    ByteBuffer text = ByteBuffer.allocate(LOCKED_BYTE);
    channel.read(text, 0);
    return new String(text.array(), 0, text.position(), UTF_8);
  }

  /** Empty if there is no such file. */
  private static String identity(Path file) throws IOException {
    try {
      BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
      Object key = attributes.fileKey();
      return String.valueOf(key == null ? attributes.creationTime() : key);
    } catch (NoSuchFileException deleted) {
      return "";
    }
  }
}
