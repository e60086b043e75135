package io.github.staticlib.host;

import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Some processes and their descendants, but never an unrelated process. Systems hand a dead
 * process's id to a new one, Windows within seconds, and Java lists descendants by the id alone.
 */
final class ProcessFamily {
  private final Host host;

  /** With the last moment at which each was known to have its id. */
  private final Map<ProcessHandle, Instant> lastSeen = new LinkedHashMap<>();

  ProcessFamily(Host host) {
    this.host = host;
  }

  void add(ProcessHandle process) {
    lastSeen.put(process, Instant.now());
  }

  boolean contains(ProcessHandle process) {
    return lastSeen.containsKey(process);
  }

  List<ProcessHandle> all() {
    return List.copyOf(lastSeen.keySet());
  }

  void signal(ProcessHandle member, boolean force) {
    // Java sends nothing to another process that has the id.
    if (force ? member.destroyForcibly() : member.destroy()) {
      add(member);
    }
  }

  void addDescendants() {
    Set<ProcessHandle> found = new LinkedHashSet<>();
    for (ProcessHandle member : all()) {
      if (!found.contains(member)) {
        List<ProcessHandle> descendants =
            member.isAlive() ? member.descendants().toList() : List.of();
        // Asked again, since the list is only its own if it has lived throughout.
        if (member.isAlive()) {
          found.addAll(descendants);
          add(member);
        } else if (host.isWindows()) {
          orphans(member).forEach(this::add);
        }
      }
    }
    found.forEach(this::add);
  }

  /**
   * Only Windows still knows the children of a process that is gone. Java leaves out those that are
   * older than it, and the clock tells which are a later owner's.
   */
  private List<ProcessHandle> orphans(ProcessHandle gone) {
    Instant end = lastSeen.getOrDefault(gone, Instant.MIN);
    return gone.children()
        .filter(child -> child.info().startInstant().filter(at -> !at.isAfter(end)).isPresent())
        .filter(child -> !contains(child))
        .toList();
  }
}
