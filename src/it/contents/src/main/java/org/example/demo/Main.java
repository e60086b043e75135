package org.example.demo;

public class Main {
  static native int answer();

  public static void main(String[] arguments) {
    NativeLoader.load();
    System.out.println(answer());
  }
}
