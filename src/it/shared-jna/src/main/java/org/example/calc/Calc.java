package org.example.calc;

import com.sun.jna.Library;
import com.sun.jna.Native;

public class Calc {
  interface Api extends Library {
    int calc_add(int a, int b);
  }

  public static void main(String[] arguments) {
    Api api = Native.load(NativeLoader.file().toString(), Api.class);
    System.out.println(api.calc_add(40, 2));
  }
}
