package demo;

public class Main {
  static native int top();

  public static void main(String[] arguments) {
    NativeLoader.load();
    System.out.print(top());
  }
}
