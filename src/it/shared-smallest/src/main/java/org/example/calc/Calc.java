package org.example.calc;

import static java.lang.foreign.ValueLayout.JAVA_INT;

import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.foreign.SymbolLookup;
import java.lang.invoke.MethodHandle;

public class Calc {
  public static void main(String[] arguments) throws Throwable {
    NativeLoader.load();
    MethodHandle add = Linker.nativeLinker().downcallHandle(
        SymbolLookup.loaderLookup().find("calc_add").orElseThrow(),
        FunctionDescriptor.of(JAVA_INT, JAVA_INT, JAVA_INT));
    System.out.println((int) add.invokeExact(40, 2));
  }
}
