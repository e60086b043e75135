package io.github.staticlib.archive;

import io.github.staticlib.objectfile.ObjectFile;
import io.github.staticlib.objectfile.SymbolList;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** An object on its way from an input into the library. Two members are never equal. */
public final class Member {
  private final MergeInput input;
  private final int inputNumber;
  private final String originalName;
  private final List<Path> files = new ArrayList<>();
  private Region region;
  private ObjectFile object;
  private boolean whole;
  private boolean direct;

  public Member(
      MergeInput input, int inputNumber, String originalName, Region region, ObjectFile object) {
    this.input = input;
    this.inputNumber = inputNumber;
    this.originalName = originalName;
    this.region = region;
    this.object = object;
    files.add(input.file());
    this.whole = input.whole();
    this.direct = input.direct();
  }

  public MergeInput input() {
    return input;
  }

  /** The inputs that hold it or a copy of it. */
  public List<Path> files() {
    return files;
  }

  public int inputNumber() {
    return inputNumber;
  }

  public String originalName() {
    return originalName;
  }

  public Region region() {
    return region;
  }

  public ObjectFile object() {
    return object;
  }

  /** Whether consumers must link it even if they do not refer to it. */
  public boolean isWhole() {
    return whole;
  }

  public void makeWhole() {
    whole = true;
  }

  /** Whether a program inside the project links it as an object, not from an archive. */
  public boolean isDirect() {
    return direct;
  }

  /** Takes over the link mode and the files of an identical member, which is left out. */
  public void standInFor(Member copy) {
    whole |= copy.whole;
    direct |= copy.direct;
    files.addAll(copy.files);
  }

  public void replaceContent(Region newRegion, ObjectFile newObject) {
    region = newRegion;
    object = newObject;
  }

  /** Members are read with a table of names, which packs their symbols. */
  public SymbolList symbols() {
    return (SymbolList) object.symbols();
  }

  public String describe() {
    return input.describe(originalName);
  }
}
