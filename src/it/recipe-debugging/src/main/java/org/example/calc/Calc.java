package org.example.calc;

public class Calc {
  static {
    NativeLoader.load();
  }

  /** Reads past its table from 4 on. */
  static native int square(int index);

  static native int peek(long address);

  /** Throws and catches a C++ exception. */
  static native int caught(int value);

  public static void main(String[] arguments) {
    peek(0);
  }
}
