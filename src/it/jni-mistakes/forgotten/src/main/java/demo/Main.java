package demo;

class Main {
  static native int answer();

  native void left_out(String text);
}
