package newer;

public class Codec {
  static {
    NativeLoader.load();
  }

  public static native String describe();
}
