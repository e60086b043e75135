package demo;

public class Main {
  static class Inner {
    static final int FACTOR = 10;

    static native int größe(int n);

    static native int größe(long[] all);
  }

  void main() {
    NativeLoader.load();
    IO.print(Inner.größe(4) + Inner.größe(new long[2]));
  }
}
