package demo;

public class Main {
  static native int power();

  public static void main(String[] arguments) {
    NativeLoader.load();
    System.out.print(power());
  }
}
