package demo;

class Main {
  static native int answer();
}
