package org.example.calc;

public class Calc {
  static {
    NativeLoader.load();
  }

  static native int distinct();

  public static void main(String[] arguments) {
    System.out.println(distinct());
  }
}
