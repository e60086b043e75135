public class Both {
  public static void main(String[] arguments) {
    System.out.println(older.Codec.describe());
    System.out.println(newer.Codec.describe());
    System.out.println(older.Codec.describe());
  }
}
