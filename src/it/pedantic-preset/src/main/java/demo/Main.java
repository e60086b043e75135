package demo;

public class Main {
  static native int answer();
}
