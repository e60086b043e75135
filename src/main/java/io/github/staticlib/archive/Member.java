package io.github.staticlib.archive;

import io.github.staticlib.objectfile.ObjectFile;
import io.github.staticlib.objectfile.SymbolList;

/** An object on its way from an input into the library. Two members are never equal. */
final class Member {
  private final MergeInput input;
  private final int inputNumber;
  private final String originalName;
  private Region region;
  private ObjectFile object;
  private boolean whole;

  Member(MergeInput input, int inputNumber, String originalName, Region region, ObjectFile object) {
    this.input = input;
    this.inputNumber = inputNumber;
    this.originalName = originalName;
    this.region = region;
    this.object = object;
    this.whole = input.whole();
  }

  MergeInput input() {
    return input;
  }

  int inputNumber() {
    return inputNumber;
  }

  String originalName() {
    return originalName;
  }

  Region region() {
    return region;
  }

  ObjectFile object() {
    return object;
  }

  /** Whether consumers must link it even if they do not refer to it. */
  boolean isWhole() {
    return whole;
  }

  /** Takes over the duties of a member with the same bytes, which is left out. */
  void standInFor(Member copy) {
    whole |= copy.whole;
  }

  void replaceContent(Region newRegion, ObjectFile newObject) {
    region = newRegion;
    object = newObject;
  }

  /** Members are read with a table of names, which packs their symbols. */
  SymbolList symbols() {
    return (SymbolList) object.symbols();
  }

  String describe() {
    return input.describe(originalName);
  }
}
