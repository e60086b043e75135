package io.github.staticlib.support;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Changes to a text, all given by their places in the original. */
public final class TextEdits {
  private record Edit(int start, int end, String text) {}

  private final String original;
  private final List<Edit> edits = new ArrayList<>();

  public TextEdits(String original) {
    this.original = original;
  }

  public void replace(ScriptCommand command, String text) {
    replace(command.start(), command.end(), text);
  }

  public void replace(ScriptCommand.Argument argument, String text) {
    replace(argument.start(), argument.end(), text);
  }

  public void insert(int place, String text) {
    replace(place, place, text);
  }

  /** Of edits that overlap, only the one that starts first counts. */
  public void replace(int start, int end, String text) {
    edits.add(new Edit(start, end, text));
  }

  public String apply() {
    edits.sort(Comparator.comparingInt(Edit::start));
    StringBuilder result = new StringBuilder();
    int copied = 0;
    for (Edit edit : edits) {
      if (edit.start() >= copied) {
        result.append(original, copied, edit.start()).append(edit.text());
        copied = edit.end();
      }
    }
    return result.append(original, copied, original.length()).toString();
  }
}
