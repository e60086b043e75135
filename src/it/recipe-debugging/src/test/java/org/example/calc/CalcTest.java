package org.example.calc;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class CalcTest {
  @Test
  void callsNativeCode() {
    assertEquals(7, Calc.caught(7));
    assertEquals(9, Calc.square(Integer.getInteger("index", 3)));
  }
}
