package io.github.staticlib.archive.merge;

import io.github.staticlib.support.Warning;
import java.util.List;

/**
 * What a merge wrote, in plain values that can be stored as JSON.
 *
 * @param inputs one for each input of the request, in its order
 * @param filesRead absolute paths of the files that thin archives refer to
 * @param anchors a consumer that leaves these symbols undefined links all members of whole inputs
 * @param linkWhole anchors cannot do that, so consumers must link the whole library
 * @param hasDuplicateDefinitions two strong definitions of one symbol had to stay
 * @param unresolved symbols that a member needs and none defines, sorted
 * @param symbolCount how many different symbols the index has
 * @param hiddenPrefix what the names of hidden symbols contain; empty if nothing is hidden
 */
public record MergedLibrary(
    List<Input> inputs,
    List<String> filesRead,
    List<Warning> warnings,
    List<String> anchors,
    boolean linkWhole,
    boolean hasDuplicateDefinitions,
    List<String> unresolved,
    int symbolCount,
    String hiddenPrefix) {
  /** An input file, with those of its members that were kept. */
  public record Input(String sha256, long size, List<Member> members) {}

  /**
   * A member of the library.
   *
   * @param name unique in the library
   * @param size in a universal library, of all slices together
   */
  public record Member(String name, String originalName, long size) {}
}
