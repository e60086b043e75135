package org.example.calc;

public class Calc {
  static {
    NativeLoader.load();
  }

  static native int add(int a, int b);

  public static void main(String[] arguments) {
    System.out.println(add(40, 2));
  }
}
